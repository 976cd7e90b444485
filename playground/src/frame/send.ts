import type { FromFrame } from '../preview/protocol.js';

export function send(message: FromFrame): void {
  parent.postMessage(JSON.stringify(message), '*');
}
