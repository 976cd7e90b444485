import { test } from 'vitest';
import { expectPeriodEdits } from './periods.js';

// WebKitGTK draws a week control with no segments, and keys do nothing in it.
test('a date control of type week shows a Date and edits it, also as a text field', () =>
  expectPeriodEdits('week', '2020-W53', '2020-W01', new Date(2019, 11, 30, 8, 5)));
