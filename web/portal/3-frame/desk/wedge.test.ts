import { expect, test } from 'vitest';
import { createWedge } from './wedge.ts';

const CARD = 'BEGIN:VCARD\nVERSION:4.0\nN:Groß;Jörg Uwe;;;\nEND:VCARD';

const KEYS = { '\n': 'Enter', '\t': 'Tab' };

function desk(options) {
  const wedge = createWedge(options);
  let at = 0;

  function type(text, { pace, ...stroke }) {
    const reactions = [...text].map((key) => {
      at += pace;
      return { key, ...wedge.press({ key: KEYS[key] ?? key, at, ...stroke }) };
    });

    return {
      codes: reactions.flatMap(({ code }) => code ?? []),
      passed: reactions.map(({ key, swallow }) => (swallow ? '' : key)).join(''),
    };
  }

  return { wedge, type };
}

test('a code that is scanned into a field is taken, and its Enter submits nothing', () => {
  expect(desk().type('3fa91c07\n', { pace: 8, inField: true })).toEqual({
    codes: ['3fa91c07'],
    passed: '3fa91c07',
  });
});

test('a birth date that a quick person types stays in its field', () => {
  expect(desk().type('23121990\n', { pace: 70, inField: true })).toEqual({
    codes: [],
    passed: '23121990\n',
  });
});

test('outside a field, a code can be typed by hand', () => {
  expect(desk().type('3fa91c07\n', { pace: 400, inField: false }).codes).toEqual(['3fa91c07']);
});

test('Enter and the space bar still press buttons', () => {
  expect(desk().type(' \n', { pace: 50, inField: false }).passed).toBe(' \n');
});

test('what was typed before a scan is no part of the code', () => {
  const { type } = desk();
  type('Eri', { pace: 150, inField: true });
  type('3', { pace: 300, inField: true });

  expect(type('fa91c07\n', { pace: 8, inField: true }).codes).toEqual(['3fa91c07']);
});

test.each([true, false])(
  'a profile is taken whole, from a slow scanner too (in a field: %s)',
  (inField) => {
    const { codes, passed } = desk().type(`${CARD}\n`, { pace: 200, inField });

    expect(codes).toEqual([CARD]);
    expect(passed).toBe('BEGIN:VCARD');
  },
);

test('a profile that breaks off is handed over, and other typing is not', () => {
  const { wedge, type } = desk();

  type('BEGIN:VCARD\nN:Gro', { pace: 8, inField: false });
  expect(wedge.flush()).toBe('BEGIN:VCARD\nN:Gro');

  type('Erika', { pace: 8, inField: true });
  expect(wedge.flush()).toBeUndefined();
});

test.each(['\n\n', '\t', '\t\n', '\n\t\t\n', '\n ', '\n'.repeat(300)])(
  'no key of the ending %j reaches the page, after one scan or two',
  (ending) => {
    for (const code of ['3fa91c07', 'K7', CARD]) {
      const { codes, passed } = desk().type((code + ending).repeat(2), { pace: 8, inField: false });

      expect(codes).toEqual([code, code]);
      expect(passed).not.toMatch(/\s/);
    }
  },
);

test('a late second key is held back, and one that a person presses is not', () => {
  const { type } = desk();
  type('3fa91c07\n', { pace: 8, inField: true });

  expect(type('\n', { pace: 500, inField: false }).passed).toBe('');
  expect(type('\t\n', { pace: 500, inField: false }).passed).toBe('\t\n');
});

test('a key that is held down confirms nothing, and is no code', () => {
  const { type } = desk();

  expect(type('\n\n  \t', { pace: 900, inField: false, isHeld: true }).passed).toBe('\t');
  type('00000000', { pace: 30, inField: true, isHeld: true });
  expect(type('\t', { pace: 30, inField: true })).toEqual({ codes: [], passed: '\t' });
});

test('a profile whose lines end in two keys is read as one whose lines end in one', () => {
  const doubled = CARD.replaceAll('\n', '\n\n');

  expect(desk().type(doubled, { pace: 8, inField: true }).codes).toEqual([CARD]);
});

test('a code that is all Alt codes is fast by its keys, not by its letters', () => {
  const { codes } = desk().type('3fa91c07\n', { pace: 150, inField: true, presses: 5 });

  expect(codes).toEqual(['3fa91c07']);
});

test.each([
  ['Müller', {}],
  ['AT116/21', { takesCodes: false }],
])('%s stays in the field that it was scanned into, and submits nothing', (text, options) => {
  expect(desk(options).type(`${text}\n\n`, { pace: 8, inField: true })).toEqual({
    codes: [],
    passed: text,
  });
});
