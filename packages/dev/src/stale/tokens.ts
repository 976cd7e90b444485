const token =
  /\s+|\/\/.*|\/\*[\s\S]*?\*\/|("(?:\\[\s\S]|[^"\\])*"|'(?:\\[\s\S]|[^'\\])*'|\.?\d[\w.]*)|(#?[\p{ID_Start}$_][\p{ID_Continue}$]*|\.\.\.|\?\.(?!\d)|=>|[=!]==?|\+\+|--|(?:\*\*|<<|>>>?|&&|\|\||\?\?|[-+*/%&|^<>])=?|\S)/uy;
const pattern = /\/(?![*/])(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\\n])+\/\w*/y;
/** A template's text, up to its end or to the next `${`. */
const templateText = /(?:\\[\s\S]|\$(?!\{)|[^`\\$])*(`|\$\{)/y;

/** Stands for any number, text or regular expression. */
export const Literal = '0';

const keywords = /^(return|typeof|case|in|of|instanceof|void|else|do|throw|yield|new|const|let|var)$/;

export function isName(text = ''): boolean {
  return /^[#\p{ID_Start}$_]/u.test(text) && !keywords.test(text);
}

/** Whether a token ends a value, so that a bracket after it is a call or an index, and a slash divides. */
export function endsValue(text = ''): boolean {
  return isName(text) || /^[0)\]]$/.test(text);
}

/** A function's source as names and punctuation. A template is given as a sum in brackets, so a tag is a call. */
export function tokensOf(source: string): string[] {
  const tokens: string[] = [];
  const braces: string[] = [];
  let position = 0;
  const take = (expression: RegExp): RegExpExecArray | null => {
    expression.lastIndex = position;
    const match = expression.exec(source);
    if (match) position = expression.lastIndex;
    return match;
  };
  while (position < source.length) {
    if (!endsValue(tokens.at(-1)) && take(pattern)) {
      tokens.push(Literal);
      continue;
    }
    const [, literal, text = literal && Literal] = take(token) as RegExpExecArray;
    if (text === '{') braces.push(text);
    if (text === '`' || (text === '}' && braces.pop() === '${')) {
      const goesOn = take(templateText)?.[1] === '${';
      if (goesOn) braces.push('${');
      tokens.push(text === '`' ? '(' : '+', Literal, goesOn ? '+' : ')');
    } else if (text) tokens.push(text);
  }
  return tokens;
}

/** The place of the bracket that pairs with the one at `index`, before or after it. */
export function partnerOf(tokens: readonly string[], index: number): number {
  const step = '([{'.includes(tokens[index] as string) ? 1 : -1;
  let depth = 0;
  let place = index;
  for (; tokens[place]; place += step) {
    if ('([{'.includes(tokens[place] as string)) depth++;
    else if (')]}'.includes(tokens[place] as string)) depth--;
    if (!depth) break;
  }
  return place;
}
