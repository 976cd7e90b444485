// What `bindloom/vite` imports into each `?template` module under `vite dev`. It is no public entry.
export { reloadable } from './reload/view-file.js';
