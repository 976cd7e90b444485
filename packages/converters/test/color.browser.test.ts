import { UnsetValue } from '@bindloom/binding-core';
import { contrastColor } from '@bindloom/converters';
import { expect, test } from 'vitest';
import { convert } from './support.js';

test.for([
  ['Azure', 'black'],
  ['navy', 'white'],
  ['hsl(60 100% 50%)', 'black'],
  ['oklch(30% 0.1 260)', 'white'],
  ['rgb(100% 100% 100%)', 'black'],
  ['transparent', UnsetValue],
  ['no such colour', UnsetValue],
  ['#12345', UnsetValue],
])('the browser reads %s', ([color, contrast]) => expect(convert(contrastColor, color)).toBe(contrast));
