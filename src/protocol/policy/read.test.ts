import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PROFILES } from '#services/policy/profiles/index.ts';
import { printPolicy } from './print.ts';
import { readPolicy } from './read.ts';
import { PolicyError } from './types.ts';

const TEXT = { de: 'Text', en: 'Text', tr: 'Metin' };
const SMALLEST = { format: 1, name: 'Small', codes: {}, terms: {}, mostRelevant: [{ dose: 1 }] };

const outcome = (id, when) => ({ id, when, title: TEXT, text: TEXT });
const term = (condition) => ({ terms: { a: condition } });

function faultsIn(text) {
  try {
    readPolicy(text);
    return [];
  } catch (error) {
    if (error instanceof PolicyError) return error.faults;
    throw error;
  }
}

test.each(Object.entries(PROFILES))('the profile %s reads as it prints', (_, profile) => {
  expect(readPolicy(printPolicy(profile))).toEqual(profile);
});

test('a byte order mark, comments and trailing commas are fine', () => {
  const text = `\uFEFF// From Monday\r\n${JSON.stringify(SMALLEST).replace(/}$/, ',}')}`;

  expect(readPolicy(text)).toEqual(SMALLEST);
});

test.each([
  [{ format: 2 }, 'format: must be 1'],
  [{ name: ' ' }, 'name: must not be empty'],
  [{ mostRelevant: undefined }, 'mostRelevant: is missing'],
  [{ admision: [] }, 'admision: is not a known field'],
  [term({ dose: 1, agedays: 3 }), 'terms.a.agedays: is not a known field'],
  [term({}), 'terms.a: tests nothing'],
  [term(3), 'terms.a: must be text or an object'],
  [term({ is: 3 }), 'terms.a.is: must be text or an object or a list'],
  [term({ is: [{ dose: '2' }] }), 'terms.a.is[0].dose: must be a whole number or an object'],
  [term({ dose: { min: 1.5 } }), 'terms.a.dose.min: must be a whole number'],
  [term({ dose: { min: 3, max: 2 } }), 'terms.a.dose: can never hold: min is past its upper bound'],
  [term({ type: 'shot' }), 'terms.a.type: must be "test" or "vaccination" or "recovery"'],
  [term({ not: 'constructor' }), 'terms.a.not: "constructor" is not in terms'],
  [term({ product: 'mRNA' }), 'terms.a.product: "mRNA" is not a list in codes'],
  [{ terms: { a: { earlier: 'b' }, b: 'a' } }, 'terms.a: depends on itself: a → b → a'],
  [{ notices: [outcome('x', 'gone')] }, 'notices[0].when: "gone" is not in terms'],
  [
    { notices: [{ ...outcome('x'), text: { de: 'x', en: 'x' } }] },
    'notices[0].text.tr: is missing',
  ],
  [{ admission: [outcome('x', { dose: 1 }), outcome('x')] }, 'admission[1].id: "x" is used twice'],
  [
    { admission: [outcome('x'), outcome('y')] },
    'admission[1]: is never reached: an entry before it has no "when"',
  ],
])('%j is refused', (change, fault) => {
  expect(faultsIn(JSON.stringify({ ...SMALLEST, ...change }))).toEqual([`Line 1, ${fault}.`]);
});

test('a fault is named with its line', () => {
  const lines = printPolicy(PROFILES.final).replace('"max": 24', '"max": "24"').split('\n');
  const line = lines.findIndex((text) => text.includes('"24"')) + 1;

  expect(faultsIn(lines.join('\n'))).toEqual([
    `Line ${line}, terms.current PCR test.ageHours.max: must be a whole number.`,
  ]);
});

test.each([
  ['nothing', ' \n', 'The policy is empty.'],
  ['a list', '[]', 'Line 1, the policy: must be an object.'],
  ['a lost comma', '{\n"a": 1\n"b": 2}', 'Line 3: this is not JSON (comma expected).'],
  ['a repeated field', '{"a": 1,\n"a": 2}', 'Line 2: "a" is given twice.'],
  ['endless nesting', '['.repeat(200_000), 'Line 1: nested more than 24 deep.'],
  ['a huge file', ' '.repeat(300_000), 'A policy has at most 262144 characters.'],
])('%s is refused', (_, text, fault) => {
  expect(faultsIn(text)).toEqual([fault]);
});

test('terms cannot be chained until the stack runs out', () => {
  const chain = Array.from({ length: 99 }, (_, index) => [`t${index + 1}`, { not: `t${index}` }]);
  const terms = { t0: { dose: 1 }, ...Object.fromEntries(chain) };

  expect(faultsIn(JSON.stringify({ ...SMALLEST, terms }))[0]).toContain('more than 64 conditions');
});

test('any value in any place is either taken or named as a fault', () => {
  const text = printPolicy(PROFILES['2022-08']);
  const values = [...text.matchAll(/(?<=": )("[^"]*"|-?\d+)/g)];

  fc.assert(
    fc.property(fc.constantFrom(...values), fc.json({ maxDepth: 3 }), (match, json) => {
      const changed = text.slice(0, match.index) + json + text.slice(match.index + match[0].length);

      for (const fault of faultsIn(changed)) expect(fault).toMatch(/^Line \d+(?!.*Invalid input)/);
    }),
    { seed: 7, numRuns: 200 },
  );
});

test("the manual's example is a policy", () => {
  const [, example] = /```jsonc\n(.*?)```/s.exec(readFileSync('docs/policy.md', 'utf8'));

  expect(readPolicy(example).admission).toHaveLength(1);
});
