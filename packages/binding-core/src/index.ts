export * from './converter.js';
export { BindingError, type DiagnosticCode } from './errors.js';
