import { bindProperty, converters } from 'bindloom';
import fc from 'fast-check';
import { expect, test } from 'vitest';

// `npm run fuzz` sets these.
const numRuns = Number(process.env.FUZZ_RUNS ?? 300);
const seed = Number(process.env.FUZZ_SEED ?? 1);
const timeout = Math.max(30_000, numRuns * 50);

/** Jumbles of a grammar's tokens; and one jumble repeated up to the limit, which is what makes a parser backtrack. */
function textOf(tokens, limit) {
  const token = fc.oneof(
    { weight: 12, arbitrary: fc.constantFrom(...tokens.split('¦')) },
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  const jumble = (maxLength) => fc.array(token, { maxLength }).map((parts) => parts.join(''));
  const pumped = fc
    .tuple(jumble(3), jumble(3), jumble(2))
    .map(([start, middle, end]) => start.padEnd(limit - end.length, middle) + end);
  return fc.oneof({ weight: 9, arbitrary: jumble(12) }, pumped);
}

const pathTokens = `a¦b¦list¦.¦?.¦[¦]¦[0]¦/¦!¦,¦(¦)¦:¦^¦\\¦'¦"¦ ¦#¦$root¦$parent¦$index¦-¦__proto__¦constructor`;
const markupTokens = `${pathTokens}¦{¦}¦{}¦{Binding ¦{MultiBinding ¦{PriorityBinding ¦{StaticResource ¦{x:Null}¦{x:Static ¦{RelativeSource ¦|¦|not¦|add:¦=¦, Path=¦, Source=¦, Mode=¦, Delay=¦, Converter=¦, StringFormat=¦, FallbackValue=¦\n¦“¦1`;
const formatTokens = `{¦}¦{{¦}}¦{0¦{0}¦{0:¦{1}¦,¦:¦;¦.¦0¦#¦%¦‰¦E+0¦e¦N¦C¦P¦G¦X¦D¦9¦99¦-¦'¦"¦\\¦ ¦yyyy¦MM¦d¦HH¦fff¦tt¦z¦/`;
const typedTokens = `0¦1¦12¦999¦2024¦.¦,¦'¦ ¦-¦+¦(¦)¦e¦e9¦%¦$¦€¦٣¦１¦/¦:¦T¦Z¦pm¦Jan¦März¦年¦0x¦f`;
const cultures = fc.constantFrom('en-US', 'de-CH', 'fr-FR', 'hi-IN', 'ar-EG', 'ja-JP');

function diagnosticsOf(description, context, culture = 'en-US') {
  const found = [];
  const target = { x: undefined };
  const onDiagnostic = (diagnostic) => found.push(diagnostic);
  bindProperty(target, 'x', description, { context, culture, onDiagnostic }).dispose();
  // Only a slip in a parser gives an error of one of the engine's own classes.
  for (const { cause } of found) expect(cause?.name ?? 'Error').toBe('Error');
  return { found, shown: target.x };
}

const check = (...parts) => fc.assert(fc.property(...parts), { numRuns, seed });
const data = () => ({ a: { b: 1 }, b: 'text', list: [1, 2] });

test('markup gives a binding, or an error that points at its column', { timeout }, () => {
  check(textOf(markupTokens, 10_000), (text) => {
    for (const { code, message } of diagnosticsOf(text, data()).found) {
      // A clash of two options has no one place.
      if (code === 'syntax') expect(message).toMatch(/column \d+|Give one of|In the bound path/);
    }
  });
});

test('a path from data gives a value, or is refused', { timeout }, () => {
  check(textOf(pathTokens, 10_000), (path) => {
    for (const { code } of diagnosticsOf('Path={Binding path}', { ...data(), path }).found)
      expect(['syntax', 'unsafe', 'path-not-found', 'limit']).toContain(code);
  });
});

test('a format gives text, or an error that names it', { timeout }, () => {
  const values = fc.oneof(
    fc.double(),
    fc.bigInt(),
    fc.date({ min: new Date(0), max: new Date(1e13), noInvalidDate: true }),
    fc.string(),
  );
  check(textOf(formatTokens, 1000), values, cultures, (format, value, culture) => {
    fc.pre(format !== '');
    const { found, shown } = diagnosticsOf(
      'value, StringFormat={Binding format}',
      { value, format },
      culture,
    );
    if (found.length) expect(found[0].message).toMatch(/Bad format|A format's \w+ is at most/);
    else expect(shown).toBeTypeOf('string');
  });
});

test('typed text gives a number or a date, or a message', { timeout }, () => {
  const formats = fc.constantFrom('N2', 'C', 'P', 'X', 'E', '#,##0.0;(0);-', 'd', 'g', 'yyyy-MM-dd');
  check(textOf(typedTokens, 1000), formats, cultures, (text, parameter, culture) => {
    let outcome = Number.NaN;
    try {
      outcome = converters.format.convertBack(text, { parameter, culture, targetType: 'string' });
    } catch (error) {
      expect([error.name, error.message.length > 0]).toEqual(['Error', true]);
      return;
    }
    expect(Number.isFinite(Number(outcome))).toBe(true);
  });
});
