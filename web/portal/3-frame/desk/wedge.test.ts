import { expect, test } from 'vitest';
import { createWedge } from './wedge.ts';

const CARD = 'BEGIN:VCARD\nVERSION:4.0\nN:Groß;Jörg Uwe;;;\nEND:VCARD';

function desk() {
  const wedge = createWedge();
  let at = 0;

  function type(text, { pace, inField }) {
    const reactions = [...text].map((key) => {
      at += pace;
      return { key, ...wedge.press({ key: key === '\n' ? 'Enter' : key, at, inField }) };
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
