import { expect, test } from 'vitest';
import { printable, runsOf } from './runs.ts';

const fromTheLeft = (line) => runsOf(line, false).map((run) => run.text);

test('a letter that no font has is spelled out, not dropped', () => {
  expect(printable('𠮷田')).toBe('[U+20BB7]田');
});

test('each script gets a font that has it', () => {
  expect(runsOf('Li 李', true)).toMatchObject([
    { text: 'Li ', font: 'bold' },
    { text: '李', font: 'fallback' },
  ]);
});

test('the first word of a right-to-left name stands on the right', () => {
  expect(fromTheLeft('عبد الله')).toEqual(['الله', ' ', 'عبد']);
  expect(fromTheLeft('Cohen, שרה לאה')).toEqual(['Cohen, ', 'לאה', ' ', 'שרה']);
});

test('numbers in right-to-left text read from the left, and brackets face inwards', () => {
  expect(fromTheLeft('شارع ١٢')).toEqual(['١', '٢', ' ', 'شارع']);
  expect(fromTheLeft('הרצל (12)')).toEqual(['(', '12', ')', ' ', 'הרצל']);
});
