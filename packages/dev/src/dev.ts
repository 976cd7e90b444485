// The development build: all of the library, and tools that start when it is imported.
import { watchForStale } from './stale/stale.js';

export * from 'bindloom';

watchForStale();
