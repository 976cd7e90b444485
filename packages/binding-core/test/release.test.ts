import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { bindProperty, observable, signal } from 'bindloom';
import { expect, test } from 'vitest';
import { settled } from './ways.js';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

const lasting = observable({ count: signal(1), deep: { list: [1] }, never: new Promise(() => {}) });

async function survives(description, dispose) {
  const reference = (() => {
    const target = { x: 0 };
    const binding = bindProperty(target, 'x', description, { context: lasting });
    if (dispose) binding.dispose();
    return new WeakRef(target);
  })();
  await settled();
  collectGarbage();
  return reference.deref() !== undefined;
}

test.each(['count', 'deep.list[0], Mode=TwoWay', 'never'])(
  'a source keeps the target of %s alive until the binding is disposed',
  async (text) => {
    expect([await survives(text, false), await survives(text, true)]).toEqual([true, false]);
  },
);
