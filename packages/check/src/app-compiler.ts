// `bindloom` brings no compiler, so its build puts this module in the place of `typescript`.
import { findCompiler } from './find-compiler.js';

export default findCompiler();
