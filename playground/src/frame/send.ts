import type { FromProbe } from '@bindloom/inspector';
import type { FromFrame } from '../preview/protocol.js';

export function send(message: FromFrame | FromProbe): void {
  parent.postMessage(JSON.stringify(message), '*');
}
