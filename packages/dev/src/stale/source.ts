// What a function's text says about it. Whatever is not understood counts as an effect.

import { originalGetters } from '@bindloom/binding-core/internal';
import { endsValue, isName, partnerOf, tokensOf } from './tokens.js';

export interface Source {
  /** It writes only to its own variables, and calls only `methods` and what the language provides. */
  readonly isPlain: boolean;
  /** It gives a private member, and does no more. */
  readonly givesPrivate: boolean;
  /** The members that it names, on any object. Private ones keep their `#`. */
  readonly members: ReadonlySet<string>;
  /** Those that it calls, and that the language does not provide. */
  readonly methods: ReadonlySet<string>;
  /** It reads members that it does not name: by a computed key, or all at once. */
  readonly indexes: boolean;
  /** The paths from `this` that it reads on every run. None if it writes. */
  readonly paths: readonly (readonly string[])[];
}

const words = (text: string): Set<string> => new Set(text.split(/\s+/));

const forbidden = words('async await delete import debugger super eval');
const statements = words('if for while switch catch function');
const branches = words('if for while switch try function => ? ?. ?? && ||');
const globals = words(`String Number Boolean BigInt Array Object Math JSON Intl Date Map Set RegExp URL
  URLSearchParams Error TypeError RangeError parseInt parseFloat isNaN isFinite encodeURI encodeURIComponent
  decodeURI decodeURIComponent`);
/** How compilers spell the reading of a private field for older browsers. */
const privateRead = /^_+(privateGet|classPrivateFieldGet)\d*$/;
const takesFunction = words(`map flatMap filter find findLast findIndex findLastIndex some every reduce
  reduceRight forEach sort toSorted`);
const endsWithFunction = words('from replace replaceAll groupBy');
const givesNewArray = words('map flatMap filter slice concat split from keys values entries');
const mutators = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|add|clear|set([A-Z].*)?)$/;
const impure = /^(random|now|assign|define.*|delete|freeze|seal|prevent.*|getOrInsert.*|constructor|__.*)$/;
const readers = new Set(
  [String, Number, Array, Object, Date, Map, Set, Intl.NumberFormat, Intl.Collator, Intl.PluralRules]
    .flatMap((kind): object[] => [kind, kind.prototype])
    // A test's fake clock extends the real `Date`.
    .concat(Object.getPrototypeOf(Date.prototype))
    .concat(Math, JSON, Intl)
    .flatMap((owner) => Object.getOwnPropertyNames(owner))
    .filter((name) => !mutators.test(name) && !impure.test(name))
    .concat('test'),
);

const isDot = (text?: string): boolean => text === '.' || text === '?.';
const isDeclaring = (text = ''): boolean => /^(const|let|var)$/.test(text);

/** Reads the tokens of one function, from its parameters on. */
class Reader implements Source {
  isPlain = true;
  indexes = false;
  readonly givesPrivate: boolean;
  readonly members = new Set<string>();
  readonly methods = new Set<string>();
  readonly paths: string[][] = [];
  readonly #tokens: readonly string[];
  readonly #locals = new Set<string>();
  #writes = false;

  constructor(tokens: readonly string[]) {
    this.#tokens = tokens;
    this.givesPrivate = /^\(\)\{returnthis\.#[\w$]+;?\}$/.test(tokens.join(''));
    for (const index of tokens.keys()) this.#declare(index);
    let isCertain = true;
    for (const [index, text] of tokens.entries()) {
      const before = tokens[index - 1];
      if (isDot(before) && isName(text)) this.members.add(text);
      else if (forbidden.has(text)) this.isPlain = false;
      else if (branches.has(text)) isCertain = false;
      else if (text === 'this' && isCertain) this.paths.push(this.#pathFrom(index));
      else if (text === 'new') this.isPlain &&= this.#isHarmlessKind(index + 1);
      else if (text === '(' && (endsValue(before) || before === '?.'))
        this.isPlain = this.#call(index) && this.isPlain;
      else if (text === '[' && (endsValue(before) || before === '?.')) this.#index(before);
      else if (/^(\+\+|--|([-+*/%&|^?]+|<<|>>>?)?=)$/.test(text)) this.#writes ||= !this.#writesLocal(index);
      // A pattern, as in `const { total } = this`, names members without a dot.
      else if (isName(text) && /^[{,]$/.test(before ?? '')) this.members.add(text);
      else if (text === '...') this.#index(tokens[index + 2] === '.' ? undefined : tokens[index + 1]);
    }
    if (this.#writes) {
      this.isPlain = false;
      this.paths.length = 0;
    }
  }

  /** Notes the variables that are declared at a token. Scopes are not told apart. */
  #declare(index: number): void {
    const tokens = this.#tokens;
    const [before, text] = [tokens[index - 1], tokens[index] as string];
    let end = index;
    if ('([{'.includes(text)) end = partnerOf(tokens, index);
    const isParameters =
      tokens[end + 1] === '=>' || (text === '(' && (!index || before === 'function' || before === 'catch'));
    if (!isParameters && !isDeclaring(before)) return;
    for (let place = index; place <= end; place++)
      if (isName(tokens[place]) && !/^[=.]$/.test(tokens[place - 1] ?? ''))
        this.#locals.add(tokens[place] as string);
  }

  /** `new Date` needs no brackets to read the clock. */
  #isHarmlessKind(index: number): boolean {
    return globals.has(this.#tokens[index] as string) && /^[(.]$/.test(this.#tokens[index + 1] ?? '');
  }

  #index(subject: string | undefined): void {
    this.indexes = true;
    if (subject === 'this') this.isPlain = false;
  }

  #pathFrom(index: number): string[] {
    const path: string[] = [];
    for (let place = index + 1; this.#tokens[place] === '.' && this.#tokens[place + 2] !== '('; place += 2)
      path.push(this.#tokens[place + 1] as string);
    return path;
  }

  #writesLocal(index: number): boolean {
    const tokens = this.#tokens;
    const before = tokens[index - 1] as string;
    if (before === '}' || before === ']') {
      if (tokens[index] === '=' || before === ']')
        return isDeclaring(tokens[partnerOf(tokens, index - 1) - 1]);
    }
    const isLocal = (place: number): boolean =>
      this.#locals.has(tokens[place] as string) && !isDot(tokens[place - 1]);
    if (tokens[index]?.endsWith('=')) return isLocal(index - 1);
    // Without line ends, `a ++ b` may be either one's.
    const isAfter = isName(before);
    const isBefore = isName(tokens[index + 1]);
    return (
      (isAfter || isBefore) &&
      (!isAfter || isLocal(index - 1)) &&
      (!isBefore || (isLocal(index + 1) && !/^[.[]$/.test(tokens[index + 2] ?? '')))
    );
  }

  /** Whether the call whose bracket is at `index` is harmless, provided that `methods` are. */
  #call(index: number): boolean {
    const tokens = this.#tokens;
    const name = tokens[index - 1] as string;
    if (name === 'Date') return tokens[index - 2] === 'new' && tokens[index + 1] !== ')';
    if (!isDot(tokens[index - 2])) {
      const isHead = name === ')' && statements.has(tokens[partnerOf(tokens, index - 1) - 1] as string);
      return isHead || statements.has(name) || globals.has(name) || privateRead.test(name);
    }
    // Without a value, `Intl.DateTimeFormat` formats the present.
    if (name === 'format' && tokens[index + 1] === ')') this.methods.add(name);
    if (!this.#passesKnownCode(name, index)) return false;
    const root = this.#rootOf(index - 3);
    if (mutators.test(name)) {
      this.#writes ||= !this.#isNewArray(index - 3);
      return true;
    }
    const isOutside = isName(root) && root !== 'this' && !this.#locals.has(root) && !globals.has(root);
    if (/^(values|entries|stringify)$/.test(name))
      this.#index(tokens[index + 2] === ')' ? tokens[index + 1] : undefined);
    if (name !== 'forEach' && this.#isStatement(index)) return false;
    // Without the object, `http.get(url)` cannot be told from `map.get(key)`.
    if (readers.has(name)) return !(isOutside && /^(get|search|create)$/.test(name));
    this.methods.add(name);
    return !isOutside && !globals.has(root) && !root.startsWith('#');
  }

  /** Whether a call's result is dropped, so that it can only be there for an effect. */
  #isStatement(open: number): boolean {
    const tokens = this.#tokens;
    let start = open - 1;
    while (isDot(tokens[start - 1])) start -= 2;
    const isFirst = isName(tokens[start]) && /^([;{})]|else)$/.test(tokens[start - 1] ?? '');
    return isFirst && !isDot(tokens[partnerOf(tokens, open) + 1]);
  }

  /** What a chain of members starts from: a name, a bracket, or the last private member on its way. */
  #rootOf(end: number): string {
    let place = end;
    while (!this.#tokens[place]?.startsWith('#') && isDot(this.#tokens[place - 1])) place -= 2;
    return this.#tokens[place] ?? '';
  }

  /** Whether a method that calls back is given code that stands here, and no function from elsewhere. */
  #passesKnownCode(name: string, open: number): boolean {
    const tokens = this.#tokens;
    const close = partnerOf(tokens, open);
    const last = tokens[close - 1] as string;
    if (endsWithFunction.has(name)) return tokens[close - 2] !== ',' || !isName(last) || globals.has(last);
    if (!takesFunction.has(name) || close === open + 1) return true;
    const first = tokens[open + 1] as string;
    const afterFirst = tokens[first === '(' ? partnerOf(tokens, open + 1) + 1 : open + 2];
    return afterFirst === '=>' || first === 'function' || (close === open + 2 && globals.has(first));
  }

  /** Whether the value that ends at a token is an array that this function has made. */
  #isNewArray(end: number): boolean {
    const tokens = this.#tokens;
    const text = tokens[end] as string;
    if (text === ']') return !endsValue(tokens[partnerOf(tokens, end) - 1]);
    if (text === ')') return givesNewArray.has(tokens[partnerOf(tokens, end) - 1] as string);
    return !isDot(tokens[end - 1]) && tokens.join(' ').includes(`const ${text} = [ ]`);
  }
}

const sources = new WeakMap<object, Source>();
/** Each instance has closures of its own, but they share their text. */
const byText = new Map<string, Source>();

function read(text: string): Source {
  if (text.includes('[native code]')) return new Reader([]);
  const tokens = tokensOf(text);
  if (tokens[0] === 'async' || tokens[0] === 'class') return new Reader(['async']);
  // What stands before the parameters is the function's own name.
  const name = tokens[0] === 'get' || tokens[0] === '*' ? 1 : 0;
  const afterName = tokens[name] === '[' ? partnerOf(tokens, name) : 0;
  return new Reader(tokens[1] === '=>' ? tokens : tokens.slice(tokens.indexOf('(', afterName)));
}

export function sourceOf(given: object): Source {
  const code = originalGetters.get(given) ?? given;
  let source = sources.get(code);
  if (!source) {
    // A bound function hides its text, as a native one does, but may do anything.
    const isBound = (code as { name?: unknown }).name?.toString().startsWith('bound ');
    const text = isBound ? 'async' : Function.prototype.toString.call(code);
    source = byText.get(text) ?? read(text);
    byText.set(text, source);
    sources.set(code, source);
  }
  return source;
}

const privateCode = new WeakMap<object, Map<string, Source>>();

/** The private methods and getters of a class, which only its text shows. */
export function privateCodeOf(kind: object): ReadonlyMap<string, Source> {
  let found = privateCode.get(kind);
  if (found) return found;
  found = new Map();
  privateCode.set(kind, found);
  const tokens = tokensOf(Function.prototype.toString.call(kind));
  for (const [index, name] of tokens.entries()) {
    const before = tokens[index - 1];
    if (name[0] !== '#' || tokens[index + 1] !== '(' || isDot(before) || before === 'set') continue;
    const end = partnerOf(tokens, partnerOf(tokens, index + 1) + 1);
    found.set(name, new Reader(before === 'async' ? [before] : tokens.slice(index + 1, end + 1)));
  }
  return found;
}
