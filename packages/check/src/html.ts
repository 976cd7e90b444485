// For the linker, which reads markup as the checker does. Nothing here is public.
export { findFiles, readHtml } from './html/files.js';
export { parsePage, type Tag } from './html/page.js';
