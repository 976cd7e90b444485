import { fire, memoize, type Trigger, track, trigger } from '@bindloom/binding-core/internal';
import { closest } from '../page/nodes.js';

/** A `lang` attribute as a tag that `Intl` takes, or ''. */
const languageTag = /* @__PURE__ */ memoize((lang) => {
  try {
    return Intl.getCanonicalLocales(lang.trim().replaceAll('_', '-'))[0] ?? '';
  } catch {
    return '';
  }
});

const languageChanges: Trigger = /* @__PURE__ */ trigger();

/** A binding wrote a `lang` attribute, so each binding that took its culture from the page reads it again. */
export function languageChanged(): void {
  fire(languageChanges);
}

/** The nearest `lang`, else the browser's language, else ''. Tracked. */
export function languageOf(element: Element): string {
  track(languageChanges);
  const holder = closest(element, '[lang]') ?? element.ownerDocument.documentElement;
  return languageTag(holder?.getAttribute('lang') ?? '') || languageTag(globalThis.navigator?.language ?? '');
}
