// Commands for browser tests (`import { commands } from 'vitest/browser'`). They drive Chromium's own input
// method over its DevTools protocol, so the focused field gets the trusted events that a real IME causes.
const sessions = new WeakMap();

async function send({ page, context }, method, parameters) {
  if (!sessions.has(page)) sessions.set(page, await context.newCDPSession(page));
  await sessions.get(page).send(method, parameters);
}

export const imeCommands = {
  /** Starts a composition, or replaces its unfinished text. Empty text cancels it. */
  imeCompose: (test, text) =>
    send(test, 'Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length }),
  /** Ends the composition with this text. */
  imeCommit: (test, text) => send(test, 'Input.insertText', { text }),
};
