import fc from 'fast-check';
import { expect, test } from 'vitest';
import { groupByPerson } from './groups.ts';
import { isSamePerson } from './same-person.ts';

const holder = (name, dob = '1984-03-09') => {
  const [fnt, gnt] = name.split(',');
  return { nam: { fnt, gnt }, dob };
};

test.each([
  ['MUELLER,ANNA', 'Müller,anna'],
  ['MUELLER,ANNA', 'Mu\u0308ller,Anna'],
  ['STRAUSS,JOERG', 'Strauß,Jörg'],
  ['STRAUSS,JOERG', 'STRAUẞ,JÖRG'],
  ['MUELLER,ANNA<LENA', 'MUELLER,LENA'],
  ['MUELLER-LUEDENSCHEIDT,ANNA', 'DR. MUELLER, ANNA '],
  ['MUELLER,ANNA', 'ANNA,MUELLER'],
  ['SUHARTO', 'SUHARTO,'],
  ['SUHARTO', ',SUHARTO'],
])('%s and %s are one person', (a, b) => {
  expect(isSamePerson(holder(a), holder(b))).toBe(true);
});

test.each([
  ['MUELLER,ANNA', 'MUELLER,LENA'],
  ['MUELLER,ANNA', 'MULLER,ANNA'],
  ['MUELLER,DR<ANNA', 'MUELLER,DR<LENA'],
  ['MUELLER,ANNA', 'MUELLER'],
  ['MUELLER,ANNA', 'ANNA,SCHMIDT'],
  ['MUELLER,ANNA<<', 'MUELLER,<LENA'],
  [',', ','],
])('%s and %s are not', (a, b) => {
  expect(isSamePerson(holder(a), holder(b))).toBe(false);
});

test.each([
  [' 1984-03-09 ', true],
  ['1984-03-09T23:30:00-02:00', true],
  ['1984-03-10', false],
  ['1984-03', false],
  ['', false],
])('the birth date "%s" counts as 9 March 1984: %s', (dob, isSame) => {
  expect(isSamePerson(holder('A,B'), holder('A,B', dob))).toBe(isSame);
});

test('a double name joins the names from before and after it', () => {
  const names = ['MUELLER,ANNA', 'MUELLER,TOM', 'KAYA,ANNA', 'MUELLER<KAYA,ANNA'];

  expect(groupByPerson(names, holder)).toEqual([
    ['MUELLER,ANNA', 'KAYA,ANNA', 'MUELLER<KAYA,ANNA'],
    ['MUELLER,TOM'],
  ]);
});

test('the groups hold everyone once, in whatever order the certificates came', () => {
  const name = fc.subarray(['A', 'B', 'C', 'D', 'DR']).map((parts) => parts.join('<'));
  const names = fc.uniqueArray(fc.tuple(name, name).map(String), { maxLength: 8 });
  const sorted = (list) =>
    groupByPerson(list, holder)
      .map((group) => group.toSorted().join(' '))
      .sort();

  fc.assert(
    fc.property(names, (list) => {
      expect(groupByPerson(list, holder).flat().sort()).toEqual(list.toSorted());
      expect(sorted(list.toReversed())).toEqual(sorted(list));
    }),
    { seed: 6 },
  );
});
