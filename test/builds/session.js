// Runs in the page, before the app: a clock, chance and a server that are the same on every run, and a visitor.
let [time, seed, lastTimer] = [Date.UTC(2030, 0, 15, 12), 1, 0];
const timers = new Map();
const requests = [];
const nextTask = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(0);
  });

function schedule(run, delay, repeats) {
  timers.set(++lastTimer, { run, due: time + (delay || 0), period: repeats && Math.max(1, delay) });
  return lastTimer;
}

const realTimeout = setTimeout;
const cancel = (id) => timers.delete(id);
Object.assign(window, {
  setTimeout: (run, delay) => schedule(run, delay),
  setInterval: (run, delay) => schedule(run, delay, true),
  requestAnimationFrame: (run) => schedule(() => run(performance.now()), 16),
  clearTimeout: cancel,
  clearInterval: cancel,
  cancelAnimationFrame: cancel,
  Date: new Proxy(Date, {
    construct: (real, given, heir) => Reflect.construct(real, given.length ? given : [time], heir),
  }),
  async fetch(address, { method = 'GET', body } = {}) {
    requests.push([method, String(address), body]);
    const reply = method === 'GET' ? [{ name: 'Tea', price: 2 }] : { message: 'Saved.', errors: {} };
    return { ok: true, json: async () => reply };
  },
});
Date.now = () => time;
performance.now = () => time % 1e7;
Math.random = () => {
  seed = (seed * 48_271) % 2_147_483_647;
  return seed / 2_147_483_647;
};
// No click may leave the page.
addEventListener('submit', (event) => event.preventDefault());

async function advance(span) {
  const end = time + span;
  for (;;) {
    await nextTask();
    const [id, timer] = [...timers].sort(([, a], [, b]) => a.due - b.due)[0] ?? [];
    if (!timer || timer.due > end) break;
    time = timer.due;
    if (timer.period) timer.due += timer.period;
    else timers.delete(id);
    timer.run();
  }
  time = end;
}

/** The model as plain data, to a depth that takes in rows. Getters of classes are left alone. */
function dataOf(value, depth = 4) {
  if (typeof value === 'function' || value instanceof Node) return 'code or element';
  if (typeof value !== 'object' || !value) return `${typeof value} ${String(value)}`;
  if (value instanceof Date) return value.getTime();
  if (value.brand === Symbol.for('preact-signals')) return dataOf(value.peek(), depth);
  if (!depth) return 'object';
  const isList = Array.isArray(value) || value instanceof Set || value instanceof Map;
  const entries = isList ? Array.from(value).slice(0, 50).entries() : Object.entries(value);
  return Array.from(entries, ([key, member]) => [key, dataOf(member, depth - 1)]);
}

function state() {
  const controls = [...document.querySelectorAll('input, select, textarea')];
  return {
    page: document.body.innerHTML.replace(
      /<script.*?<\/script>|<bindloom-inspector.*?inspector>|blob:[^"]*/gs,
      '',
    ),
    controls: controls.map(({ value, checked, validationMessage }) => [value, checked, validationMessage]),
    model: dataOf(window.vm),
    requests: requests.slice(),
  };
}

function use(control, text) {
  if (control.matches('select')) control.selectedIndex = control.length - 1;
  else if (control.matches('input:not([type=checkbox], [type=radio], [type=file]), textarea'))
    control.value = text;
  else return control.matches('[type=file]') || control.click();
  for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true }));
  return control.dispatchEvent(new FocusEvent('focusout', { bubbles: true }));
}

/** Lets time pass, ends animations, and gives the state that the app has come to. */
window.settle = async () => {
  await advance(500);
  for (const animation of document.getAnimations()) animation.cancel();
  await advance(100);
  return state();
};

/** Uses the first few controls in turn, and gives the state after each. */
window.visit = async () => {
  const states = [await window.settle()];
  for (let at = 0; at < 8; at++) {
    const controls = document.querySelectorAll('input, select, textarea, button, [role=option], [role=tab]');
    if (!controls[at]) break;
    use(controls[at], at % 3 === 2 ? 'junk' : '31');
    states.push(await window.settle());
  }
  return states;
};

/** Gives the page its own clock back, for the test's driver. */
window.leave = () => {
  timers.clear();
  window.setTimeout = realTimeout;
};
