export * from './all.js';
/** Every built-in converter, by the name that markup knows it by. */
export * as converters from './all.js';
export type { MessageName } from './parse/messages.js';
