import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { guardScript } from '../src/preview/guard-script.js';
import { guardName } from '../src/preview/names.js';

test.each([
  'let n = 0; for (const a of [1, 2]) for (const b of [3, 4]) n += a * b; n',
  'let n = 0\nouter: while (n < 5)\n  if (++n % 2) continue outer\n  else n++\nn',
  'let n = 0; do n++; while (n < 3); if (n) for (;n < 9; n++); else n = 0; n',
  'const f = a => b => ({ a, b }); f(1)(2).b',
  'let f; for (const k in { a: 1 }) f = () => k\nf()',
  'let n = 0; while (n < 1) n++;while (n < 2) n++;n',
  'class A { static f = () => 1; get g() { return A.f() } }; new A().g + "for (;;) {}"',
])('guards change neither the meaning nor the lines of %j', (script) => {
  const guarded = guardScript(script);
  let calls = 0;
  expect(runInNewContext(guarded, { [guardName]: () => calls++ })).toEqual(runInNewContext(script));
  expect(calls).toBeGreaterThan(0);
  expect(guarded.split('\n')).toHaveLength(script.split('\n').length);
});
