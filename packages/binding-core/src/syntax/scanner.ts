import { BindingError } from '../base/errors.js';
import { limits } from '../base/limits.js';
import type { LiteralNode } from './tree.js';

const curlyQuote = /[‘’‚“”„]/;

/** A cursor over binding text. It reads the pieces that markup and paths share. */
export class Scanner {
  position = 0;
  depth = 0;
  readonly #lastBracket: number;

  constructor(readonly text: string) {
    if (text.length > limits.bindingLength) {
      throw new BindingError('limit', `A binding may have ${limits.bindingLength} characters at most.`, 0);
    }
    this.#lastBracket = text.lastIndexOf(']');
  }

  fail(message: string, position = this.position): never {
    throw new BindingError('syntax', message, position);
  }

  /** Fails at the next character, saying what belongs there. */
  expected(what: string): never {
    const found = this.peek();
    if (curlyQuote.test(found)) this.fail(`${found} is a curly quote. Use a straight one.`);
    // Pasted from a chat or a web page, and impossible to see in a message.
    if (/[\p{Cc}\p{Cf}]/u.test(found)) {
      const code = found.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
      this.fail(`There is an invisible character here, U+${code}. Delete it.`);
    }
    const hint = /[-+*&<>=!?(%;]/.test(found)
      ? ' There are no expressions: use a converter or a getter, and name a method without brackets. To change a value, use `open | toggle` or `tab | set:notes`.'
      : '';
    this.fail(`Expected ${what} but found ${found ? `\`${found}\`` : 'the end'}.${hint}`);
  }

  /** Skips white space, and gives the next character ('' at the end). */
  peek(): string {
    while (/\s/.test(this.text.charAt(this.position))) this.position++;
    return this.text.charAt(this.position);
  }

  take(token: string): boolean {
    this.peek();
    const found = this.text.startsWith(token, this.position);
    if (found) this.position += token.length;
    return found;
  }

  demand(token: string): void {
    if (!this.take(token)) this.expected(`\`${token}\``);
  }

  /** Takes what a sticky pattern matches, and gives it ('' for no match). */
  match(pattern: RegExp): string {
    this.peek();
    pattern.lastIndex = this.position;
    const found = pattern.exec(this.text)?.[0] ?? '';
    this.position += found.length;
    return found;
  }

  /** Whether `{Name` comes next, as opposed to the text `{0}`, `{{` or `{}`. */
  atExtension(): boolean {
    const start = this.position;
    const found = this.match(/\{\s*[\p{L}_]/uy);
    this.position = start;
    return found !== '';
  }

  /** Reads quoted text, or else bare text up to one of the `stops` outside braces and brackets. */
  literal(stops: string, escapes = '\\'): LiteralNode {
    const first = this.peek();
    const start = this.position;
    if (curlyQuote.test(first)) this.expected('a value');
    const quote = first === "'" || first === '"' ? first : '';
    this.position += quote.length;
    if (this.text.startsWith('{}', this.position)) this.position += 2;
    const text = quote ? this.#quoted(quote, start) : this.#bare(stops, escapes);
    const written = this.text.slice(start, this.position).trimEnd();
    // Only a value written with no quote, escape or `{}` is typed.
    const value = written === text ? typed(text) : text;
    return { kind: 'literal', value, start, end: start + written.length };
  }

  #quoted(quote: string, start: number): string {
    let text = '';
    for (;;) {
      const character = this.text[this.position++];
      if (character === quote) return text;
      if (!character) {
        const curly = curlyQuote.test(text) ? ' A curly quote does not close it.' : '';
        this.fail(`This quote is never closed.${curly}`, start);
      }
      text += character === '\\' ? this.text.charAt(this.position++) : character;
    }
  }

  #bare(stops: string, escapes: string): string {
    let text = '';
    let space = '';
    let braces = 0;
    let brackets = 0;
    for (; this.position < this.text.length; this.position++) {
      let character = this.text.charAt(this.position);
      if (/\s/.test(character)) {
        space += character;
        continue;
      }
      if (escapes.includes(character)) character = this.text[++this.position] ?? this.expected('a character');
      else if (!braces && (character === '}' || (!brackets && stops.includes(character)))) break;
      else if (character === '{') braces++;
      else if (character === '}') braces--;
      else if (character === '[' && !braces && this.position < this.#lastBracket) brackets++;
      else if (character === ']' && brackets) brackets--;
      // A line that an editor wrapped reads as it did before.
      text += (/[\r\n]/.test(space) ? ' ' : space) + character;
      space = '';
    }
    if (braces) this.expected('`}`');
    return text;
  }
}

function typed(text: string): LiteralNode['value'] {
  if (/^(true|false|null)$/i.test(text)) return JSON.parse(text.toLowerCase());
  const number = Number(text);
  return Number.isFinite(number) && String(number) === text ? number : text;
}
