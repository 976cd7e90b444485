// These functions are sent to the page as text, so each must stand alone.

/** Calls `action`, and gives its outcome as JSON, with a mark for each value that JSON lacks. */
export async function settle(action, args) {
  const mark = (_, value) => {
    if (Object.is(value, -0)) return { $value: '-0' };
    const isLost = value === undefined || (typeof value === 'number' && !Number.isFinite(value));
    return isLost ? { $value: String(value) } : value;
  };
  try {
    return JSON.stringify({ value: await action(...args) }, mark);
  } catch (error) {
    return JSON.stringify({ error: String(error?.message ?? error) });
  }
}

/** Finds elements by CSS, with Puppeteer's `>>>` anywhere and its `::-p-text()` at the end. */
export function queryAll(selector) {
  const [, css, text] = selector.match(/^(.*?)(?:::-p-text\((.*)\))?$/s);
  const rootsIn = (node) => [
    node,
    ...[node, ...node.querySelectorAll('*')].flatMap(({ shadowRoot }) =>
      shadowRoot ? rootsIn(shadowRoot) : [],
    ),
  ];
  const [first, ...deeper] = css.split('>>>');
  let found = [...document.querySelectorAll(first.trim() || ':root')];
  for (const part of deeper)
    found = found.flatMap(rootsIn).flatMap((root) => [...root.querySelectorAll(part)]);
  if (text === undefined) return found;
  const innermost = (element) => {
    if (!element.textContent.includes(text)) return [];
    const within = [...element.children].flatMap(innermost);
    return within.length ? within : [element];
  };
  return found.flatMap(innermost);
}

/** Brings an element into view, and gives the point to click: its middle, or `offset` from its corner. */
export async function pointIn(element, offset) {
  const { intersectionRatio } = await new Promise((resolve) => {
    const observer = new IntersectionObserver(([entry]) => {
      observer.disconnect();
      resolve(entry);
    });
    observer.observe(element);
  });
  if (intersectionRatio < 1)
    element.scrollIntoView({ block: 'center', inline: 'center', behavior: 'instant' });
  if (!element.isConnected) return undefined;
  const box = [...element.getClientRects()].find(({ width, height }) => width >= 1 && height >= 1);
  if (!box) throw new Error(`Not clickable: ${element.cloneNode().outerHTML}`);
  if (offset) return { x: box.left + offset.x, y: box.top + offset.y };
  const middle = (start, end, limit) => (Math.max(start, 0) + Math.min(end, limit)) / 2;
  return { x: middle(box.left, box.right, innerWidth), y: middle(box.top, box.bottom, innerHeight) };
}

/** Collects what classic WebDriver does not tell: console errors and warnings, and uncaught errors. */
export function watchProblems() {
  const name = 'bindloom-test-problems';
  const key = Symbol.for(name);
  if (window[key]) return;
  const problems = [];
  window[key] = problems;
  const report = (type, text) =>
    window === top ? problems.push({ type, text }) : top.postMessage({ [name]: { type, text } }, '*');

  const describe = (part) => {
    try {
      return String(part);
    } catch {
      return typeof part;
    }
  };
  for (const type of ['error', 'warn'])
    console[type] = (...parts) => report(type, parts.map(describe).join(' '));
  // A listener that comes later may still handle the error.
  const unlessHandled = (event, error) =>
    setTimeout(() => event.defaultPrevented || report('uncaught', describe(error?.message ?? error)));
  addEventListener('error', (event) => unlessHandled(event, event.error ?? event.message));
  addEventListener('unhandledrejection', (event) => unlessHandled(event, event.reason));
  addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI }) =>
    report('error', `Content Security Policy: ${violatedDirective} refused ${blockedURI}`),
  );
  if (window !== top) return;

  addEventListener('message', (event) => {
    if (!event.data?.[name]) return;
    event.stopImmediatePropagation();
    problems.push(event.data[name]);
  });
  // A page that leaves by itself hands its problems to the next.
  addEventListener('pagehide', () => {
    if (problems.length) sessionStorage.setItem(name, JSON.stringify(problems.splice(0)));
  });
  if (location.protocol !== 'http:') return;
  problems.push(...JSON.parse(sessionStorage.getItem(name) ?? '[]'));
  sessionStorage.removeItem(name);
}

export function takeProblems() {
  return window[Symbol.for('bindloom-test-problems')]?.splice(0) ?? [];
}
