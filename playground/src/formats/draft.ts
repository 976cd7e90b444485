// People keep these drafts. Every release must open version 1: see docs/reference/playground.md and test/fixtures.
import { literal, object, safeParse, string } from 'valibot';
import { type Code, FormatError } from './code.js';

const version = 1;
const content = object({ version: literal(version), view: string(), viewModel: string() });

/** The key in `localStorage` for an example's name, or a link's `id`. */
export function draftKey(id: string): string {
  return `bindloom-playground:draft:${id}`;
}

export function packDraft({ view, viewModel }: Code): string {
  return JSON.stringify({ version, view, viewModel });
}

export function unpackDraft(text: string): Code {
  const damaged = 'Your draft of this example is damaged.';
  let stored: { version?: unknown } | null;
  try {
    stored = JSON.parse(text);
  } catch (cause) {
    throw new FormatError(damaged, { cause });
  }
  if (Number(stored?.version) > version) {
    throw new FormatError(
      `Your draft of this example is from a newer playground (format ${stored?.version}).`,
    );
  }
  const result = safeParse(content, stored);
  if (!result.success) throw new FormatError(damaged);
  return { view: result.output.view, viewModel: result.output.viewModel };
}
