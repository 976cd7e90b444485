import { lineage, type Page, type Tag } from '../html/page.js';
import type { Project } from '../types/project.js';
import { isEditGroup } from './elements.js';
import type { Platform } from './platform.js';
import { slipFor } from './spelling.js';

const groupEvents = ['edit-committed', 'edit-cancelled'];

/** Whether a word may well be a name in its own right, as `changed` and `clone` are beside `change` and `close`. */
function isOtherWord(word: string, event: string): boolean {
  const isSwap = [...word].sort().join('') === [...event].sort().join('');
  return (
    /^[ds]$/.test(word.replace(event, '')) || (word.length === event.length && word.length < 6 && !isSwap)
  );
}

/**
 * Why `on.WORD` will never run. Any script may send any event, and it may bubble, so the word must be a slip for a
 * standard event, no custom element may be inside, and the app's code must not have the word.
 */
export function misspeltEvent(
  word: string,
  tag: Tag,
  page: Page,
  platform: Platform,
  project: Project,
  isControl: (tag: Tag) => boolean,
): string | undefined {
  const { events } = platform;
  const meantOwn = isEditGroup(tag) && !groupEvents.includes(word) && slipFor(word, groupEvents);
  if (meantOwn && !project.mentions(new RegExp(`['"\`]${word.replace(/\W/g, '.')}['"\`]`)))
    return `\`${word}\` is not an event of an edit group. Did you mean \`${meantOwn}\`?`;
  if (!/^[a-z]+$/.test(word) || events.has(word)) return undefined;
  const candidates = [...events].filter((event) => !isOtherWord(word, event));
  const meant = candidates.find((event) => word === `on${event}`) ?? slipFor(word, candidates);
  const maySendIt = (each: Tag): boolean =>
    !platform.typeOf(each, isControl(each)) && lineage(each).includes(tag);
  if (!meant || page.tags.some(maySendIt) || project.mentions(new RegExp(`['"\`]${word}['"\`]`)))
    return undefined;
  return `\`${word}\` is not an event of <${tag.name}>. Did you mean \`${meant}\`?`;
}
