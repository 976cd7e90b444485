import { Temporal } from 'temporal-polyfill/full';
import { temporalCases } from './dates.cases.js';

temporalCases(Temporal);
