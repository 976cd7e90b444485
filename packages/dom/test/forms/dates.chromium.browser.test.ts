import { temporalCases } from './dates.cases.js';

temporalCases(globalThis.Temporal);
