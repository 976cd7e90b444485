import { messageOf } from '@bindloom/binding-core/internal';
import { parsePage, type Tag } from '@bindloom/check/html';
import type { CodeFacts } from './code-facts.js';
import { readMarkup } from './needs.js';
import { Needs } from './parts.js';

function tagsOf(html: string, prefix: string): readonly Tag[] {
  return parsePage('', html, prefix, new Set()).tags;
}

/** How many attributes with the prefix some text seems to have. */
function mentionsIn(text: string, prefix: string): number {
  return text.toLowerCase().split(prefix).length - 1;
}

/** The markup in scripts. Throws if any of it is only a piece, to which code adds the rest. */
function markupInCode(facts: CodeFacts, prefix: string): (readonly Tag[])[] {
  const pieces = new Error('markup is put together in code');
  if ([...facts.fragments].some((text) => mentionsIn(text, prefix))) throw pieces;
  const texts = [...facts.texts].filter(
    (text) => mentionsIn(text, prefix) && (text !== prefix || prefix === 'bind:'),
  );
  return texts.map((text) => {
    const tags = tagsOf(text, prefix);
    if (tags.reduce((count, { bindings }) => count + bindings.size, 0) < mentionsIn(text, prefix))
      throw pieces;
    return tags;
  });
}

/** What an app with this markup and code needs; or else why it must have everything. */
export function survey(pages: readonly string[], facts: CodeFacts, keep: readonly string[]): Needs | string {
  const needs = new Needs();
  for (const name of keep) needs.keep(name);
  if (facts.unknown) return facts.unknown;
  try {
    for (const prefix of facts.prefixes) {
      for (const tags of [...pages.map((html) => tagsOf(html, prefix)), ...markupInCode(facts, prefix)])
        readMarkup(tags, needs, facts);
    }
    for (const [target, text] of facts.calls) {
      // Its element is not known, so it may be any that has the target.
      const bindings = new Map([[target, { name: target, value: text }]]);
      const before = new Set(needs.targets);
      readMarkup([{ name: '', attributes: new Map(), bindings } as unknown as Tag], needs, facts);
      for (const name of needs.targets) if (!before.has(name) || name === target) needs.keepTarget(name);
    }
  } catch (error) {
    return messageOf(error);
  }
  if (!needs.hasBindings) return 'no markup with bindings was found';
  if (facts.hasControls) needs.add('controls');
  if (needs.parts.has('controls')) {
    needs.add('lists');
    // An edit inside a control goes through a binding that looks one-way, to a source that is not known there.
    if (needs.converters.has('toggle') || needs.converters.has('set')) needs.add('editing');
    if (needs.parts.has('editing')) needs.converters.add('format');
  }
  if (facts.hasPromises) needs.add('promises');
  if (facts.hasDates) needs.converters.add('format');
  if (facts.holdsElements) needs.add('elements');
  const makesForm = [...facts.texts, ...facts.fragments].some((text) => /^form$|<form\b/i.test(text));
  if (needs.parts.has('editing') && (needs.hasForm || makesForm || needs.targets.has('editGroup')))
    needs.add('forms');
  if (needs.parts.has('editing') && needs.parts.has('lists')) needs.add('offscreen');
  return needs;
}
