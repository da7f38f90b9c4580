import fc from 'fast-check';
import { expect, test } from 'vitest';
import { builtInTexts } from '#services/centre/1-setup/wording/built-in.ts';
import { fromMarkup, toMarkup } from './notice-markup.ts';

test('the built-in notice survives being edited', () => {
  const { sections } = builtInTexts('en', { name: 'Amt', resultDays: 21 }).notice;

  expect(fromMarkup(toMarkup(sections))).toEqual(sections);
});

test('pasted text may start without a heading, and have any line ends', () => {
  expect(fromMarkup('\ufeffIntro #1\r\n\r\n ## First \r\n#2 is text\r\n# Empty\r\n')).toEqual([
    { heading: '', text: 'Intro #1' },
    { heading: 'First', text: '#2 is text' },
    { heading: 'Empty', text: '' },
  ]);
});

test('no word is lost', () => {
  const markup = fc.string({ unit: fc.constantFrom('a', 'b', '#', '# ', ' ', '\n') });
  const letters = (text) => text.replace(/[^ab]/g, '');

  fc.assert(
    fc.property(markup, (text) => letters(toMarkup(fromMarkup(text))) === letters(text)),
    { seed: 3 },
  );
});
