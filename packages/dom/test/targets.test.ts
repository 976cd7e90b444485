import { targetCases } from './target-cases.js';

targetCases();
