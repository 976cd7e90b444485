// Every converter that markup can name. To add one, export it here.
export { set, toggle } from './actions.js';
export { alternate, choose, map, thresholds, visibility } from './choice.js';
export { concat, count, entries, join, pluck, record, skip, sum, take, toArray } from './collections.js';
export { contrastColor } from './color.js';
export { duration } from './duration.js';
export { each } from './each.js';
export { format } from './format.js';
export { dotPath, linePath, points } from './graphics.js';
export { all, any, between, equals, gt, gte, instanceOf, isEmpty, isNull, lt, lte, not } from './logic.js';
export { add, clamp, divide, multiply, number, round, subtract } from './numbers.js';
export { fileSize, lower, plural, relativeTime, trim, truncate, upper, urlEncode } from './text.js';
