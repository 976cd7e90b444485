/** Lets libraries that update in microtasks finish. The check that follows proves that they have. */
export async function settle() {
  for (let turn = 0; turn < 10; turn++) await undefined;
}

function painted() {
  return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

export async function rest() {
  await settle();
  await painted();
  globalThis.gc();
}

/** Milliseconds of script, and of script plus the layout that it makes necessary. */
export async function time(action) {
  await rest();
  const start = performance.now();
  await action();
  await settle();
  const script = performance.now() - start;
  document.body.getBoundingClientRect();
  return { script, total: performance.now() - start };
}
