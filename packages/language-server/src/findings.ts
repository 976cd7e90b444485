import type { Finding, Page } from '@bindloom/check/editor';
import { type CodeAction, type Diagnostic, DiagnosticSeverity } from 'vscode-languageserver';
import { rangeOf } from './files.js';

/** A syntax error has a place and no length, and is shown under the word that starts there. */
export function endOf({ start, end }: Finding, { text }: Page): number {
  return end > start
    ? end
    : start + (/^[\p{ID_Continue}$]+|^[^\r\n]/u.exec(text.slice(start, start + 100))?.[0].length ?? 0);
}

export function diagnosticOf(finding: Finding, page: Page): Diagnostic {
  const { start, code, message } = finding;
  const range = rangeOf({ text: page.text, start, end: endOf(finding, page) });
  return { range, code, message, source: 'bindloom', severity: DiagnosticSeverity.Error };
}

/** "Did you mean" as an edit. The checker's messages name the wrong word first. */
export function fixFor(finding: Finding, page: Page, uri: string): CodeAction | undefined {
  const { text } = page;
  const [, wrong, meant] = /`([^`]+)`.*Did you mean `([^`]+)`\?/s.exec(finding.message) ?? [];
  if (!wrong || !meant) return undefined;
  const around = text.slice(finding.start, Math.max(finding.end, finding.start + wrong.length + 1));
  const found = around.toLowerCase().lastIndexOf(wrong.toLowerCase());
  if (found < 0) return undefined;
  const at = finding.start + found;
  const starts = page.tags.find(({ nameOffsets }) => nameOffsets[0] === at)?.nameOffsets ?? [at];
  const edits = starts.map((start) => ({
    range: rangeOf({ text, start, end: start + wrong.length }),
    newText: meant,
  }));
  return {
    title: `Change to ${meant}`,
    kind: 'quickfix',
    isPreferred: true,
    diagnostics: [diagnosticOf(finding, page)],
    edit: { changes: { [uri]: edits } },
  };
}
