import { isAbsolute, relative } from 'node:path';
import type { DiagnosticCode } from '@bindloom/binding-core';

/** The code that the page would report at run time, or `unknown-type` for a faulty `bind:type`. */
export type FindingCode = DiagnosticCode | 'unknown-type';

export interface Finding {
  /** An absolute path. */
  readonly file: string;
  /** From 1. */
  readonly line: number;
  /** From 1, in UTF-16 code units, as editors count. */
  readonly column: number;
  /** The stretch at fault, as offsets in the file's text. */
  readonly start: number;
  readonly end: number;
  readonly code: FindingCode;
  readonly message: string;
  /** The line, and a mark under the fault. */
  readonly frame: string;
}

/** The bindings of one file that could not be checked in full. */
export interface Unchecked {
  readonly file: string;
  /** The line of each binding, in order. */
  readonly lines: readonly number[];
}

export interface Report {
  readonly findings: readonly Finding[];
  readonly unchecked: readonly Unchecked[];
}

/** The check could not be made. Its message is for the user, and needs no stack. */
export class Misuse extends Error {
  override name = 'Misuse';
}

/** How much of a long line is shown on each side of a fault. */
const reach = 100;

/** Gives the function that turns a stretch of `text` into a line, a column and a frame. */
export function locator(
  text: string,
): (start: number, end: number) => Pick<Finding, 'line' | 'column' | 'frame'> {
  const starts = [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
  return (start, end) => {
    const line = starts.findLastIndex((each) => each <= start) + 1;
    const lineStart = starts[line - 1] as number;
    // Control characters are a terminal's commands.
    const shown = (from: number, to: number): string =>
      (text.slice(from, to).split(/[\r\n]/)[0] as string).replace(/(?!\t)\p{Cc}/gu, ' ');
    const before = shown(Math.max(lineStart, start - reach), start);
    const after = shown(start, start + reach);
    const marks = '^'.repeat(Math.max(1, Math.min(end - start, after.length)));
    const gutter = ' '.repeat(String(line).length);
    const frame = `  ${line} | ${before}${after}\n  ${gutter} | ${before.replace(/[^\t]/gu, ' ')}${marks}`;
    return { line, column: start - lineStart + 1, frame };
  };
}

/** A path from the working folder if the file is inside it, else the whole path. */
export function shortPath(file: string): string {
  const path = relative(process.cwd(), file);
  return path.startsWith('..') || isAbsolute(path) ? file : path;
}

export function headline({ file, line, column, code, message }: Finding): string {
  return `${shortPath(file)}:${line}:${column}: ${code}: ${message}`;
}

export function asText(findings: readonly Finding[]): string {
  return findings.map((finding) => `${headline(finding)}\n${finding.frame}`).join('\n\n');
}

export function counted(count: number, noun: string): string {
  return `${count || 'No'} ${noun}${count === 1 ? '' : 's'}`;
}

const mostLinesListed = 10;

/** Says how many bindings went unchecked, and where. It is empty if none did. */
export function describeUnchecked(unchecked: readonly Unchecked[]): string {
  const total = unchecked.reduce((sum, { lines }) => sum + lines.length, 0);
  const places = unchecked.map(({ file, lines }) => {
    const distinct = [...new Set(lines)];
    const more = distinct.length > mostLinesListed ? ` and ${distinct.length - mostLinesListed} more` : '';
    const list = `${distinct.length > 1 ? 'lines' : 'line'} ${distinct.slice(0, mostLinesListed).join(', ')}`;
    return `\n  ${shortPath(file)}: ${lines.length}, in ${list}${more}`;
  });
  return total
    ? `${counted(total, 'binding')} went unchecked for want of a type. Name one with bind:type, or the mount with --options.${places.join('')}`
    : '';
}

export function asJson(findings: readonly Finding[]): string {
  const plain = findings.map(({ file, line, column, code, message }) => ({
    file: shortPath(file),
    line,
    column,
    code,
    message,
  }));
  return JSON.stringify(plain, null, 2);
}
