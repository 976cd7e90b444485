// The development build: all of the library, and tools that start when it is imported.
import { warnOfDroppedEdits } from './dropped-edits.js';
import { warnOfHiddenProperties } from './hidden-properties.js';
import { watchModels } from './idle-effects.js';
import { addInspector } from './panel/launcher.js';
import { watchForStale } from './stale/stale.js';

export * from 'bindloom';
export { effect } from './idle-effects.js';

watchForStale();
warnOfDroppedEdits();
warnOfHiddenProperties();
watchModels();
addInspector();
