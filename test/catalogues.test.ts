import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LANGUAGE_CODES } from '#locales/languages.ts';

const FOLDER = 'src/locales';

/** Only staff read these parts. Every other part exists in every language. */
const STAFF_PARTS = ['office', 'portal', 'hotline', 'staff'];
const STAFF_LANGUAGES = ['de', 'en'];

const PLURAL_FORM = /_(zero|one|two|few|many|other)$/;

function readCatalogues() {
  const folders = readdirSync(FOLDER, { withFileTypes: true }).filter((it) => it.isDirectory());

  const partsOf = (language) =>
    readdirSync(`${FOLDER}/${language}`).map((file) => [
      file.replace(/\.json$/, ''),
      JSON.parse(readFileSync(`${FOLDER}/${language}/${file}`, 'utf8')),
    ]);

  return Object.fromEntries(folders.map(({ name }) => [name, Object.fromEntries(partsOf(name))]));
}

function textsIn(tree, path = []) {
  if (typeof tree !== 'object') return [[path.join('.'), tree]];

  return Object.entries(tree).flatMap(([key, branch]) => textsIn(branch, [...path, key]));
}

function placeholdersIn(text) {
  return [...text.matchAll(/\{\{-?\s*([^,}\s]+)[^}]*\}\}/g)].map(([, name]) => name);
}

/** Each key that `language` needs, with the placeholders that it must have and that it may have. */
function demandsOn(language, english) {
  const { pluralCategories } = new Intl.PluralRules(language).resolvedOptions();
  const texts = new Map(textsIn(english));

  return [...texts].flatMap(([key, text]) => {
    const may = placeholdersIn(text);
    if (!PLURAL_FORM.test(key)) return [[key, { must: may, may }]];

    const stem = key.replace(PLURAL_FORM, '');
    const ofMany = placeholdersIn(texts.get(`${stem}_other`) ?? text);

    return pluralCategories.map((form) => {
      const isSpelled = namesOneNumber(language, form);
      const must = ofMany.filter((name) => !(isSpelled && name === 'count'));

      return [`${stem}_${form}`, { must, may: [...ofMany, 'count'] }];
    });
  });
}

/** Such a form may spell its number out. Ukrainian's `one` is also for 21, so it may not. */
function namesOneNumber(language, form) {
  const rules = new Intl.PluralRules(language);
  const numbers = Array.from({ length: 200 }, (_, number) => number);

  return numbers.filter((number) => rules.select(number) === form).length === 1;
}

function faultsInPart(language, catalogue, english) {
  const demands = new Map(demandsOn(language, english));
  const texts = new Map(textsIn(catalogue));
  const faults = [...texts.keys()]
    .filter((key) => !demands.has(key))
    .map((key) => `surplus ${key}`);

  for (const [key, { must, may }] of demands) {
    const text = texts.get(key);

    if (!text) {
      faults.push(`lacks ${key}`);
      continue;
    }

    const found = placeholdersIn(text);
    const lacking = must.filter((name) => !found.includes(name));
    const surplus = found.filter((name) => !may.includes(name));

    faults.push(...lacking.map((name) => `lacks {{${name}}} in ${key}`));
    faults.push(...surplus.map((name) => `surplus {{${name}}} in ${key}`));
  }

  return faults;
}

function faultsIn(catalogues) {
  return Object.entries(catalogues).flatMap(([language, parts]) => {
    const due = Object.keys(catalogues.en).filter(
      (part) => STAFF_LANGUAGES.includes(language) || !STAFF_PARTS.includes(part),
    );

    return [...new Set([...due, ...Object.keys(parts)])].flatMap((part) => {
      const file = `${language}/${part}`;
      if (!parts[part]) return [`${file}: missing`];
      if (!due.includes(part)) return [`${file}: surplus`];

      const faults = faultsInPart(language, parts[part], catalogues.en[part]);

      return faults.map((fault) => `${file}: ${fault}`);
    });
  });
}

test('each listed language has a folder, and each folder is listed', () => {
  expect(Object.keys(readCatalogues()).sort()).toEqual([...LANGUAGE_CODES].sort());
});

test('each language has every text, placeholder and plural form, and no others', () => {
  const catalogues = readCatalogues();

  expect(textsIn(catalogues.en).length).toBeGreaterThan(20);
  expect(faultsIn(catalogues)).toEqual([]);
});

const ENGLISH = {
  hello: 'Hello, {{name}}',
  steps: ['Scan', 'Wait'],
  bin: { tests_one: 'One test', tests_other: '{{count}} tests' },
};

test.each([
  ['de', { hello: undefined }, ['lacks hello']],
  ['de', { hello: '' }, ['lacks hello']],
  ['de', { bye: 'Bye' }, ['surplus bye']],
  ['de', { steps: ['Scan'] }, ['lacks steps.1']],
  ['de', { hello: 'Hello' }, ['lacks {{name}} in hello']],
  ['de', { hello: '{{name}} {{age}}' }, ['surplus {{age}} in hello']],
  ['de', { bin: { tests_other: '{{count}}' } }, ['lacks bin.tests_one']],
  [
    'de',
    { bin: { tests_one: 'One', tests_other: 'Many' } },
    ['lacks {{count}} in bin.tests_other'],
  ],
  ['pl', {}, ['lacks bin.tests_few', 'lacks bin.tests_many']],
  ['uk', {}, ['lacks bin.tests_few', 'lacks bin.tests_many', 'lacks {{count}} in bin.tests_one']],
])('a catalogue in %s with %j is refused', (language, change, faults) => {
  const app = JSON.parse(JSON.stringify({ ...ENGLISH, ...change }));

  expect(faultsIn({ en: { app: ENGLISH }, [language]: { app } }).sort()).toEqual(
    faults.map((fault) => `${language}/app: ${fault}`),
  );
});

test('only the parts for staff may be missing, and only in languages that staff do not get', () => {
  const en = { app: ENGLISH, portal: ENGLISH };

  expect(faultsIn({ en, de: { app: ENGLISH }, tr: { old: ENGLISH } })).toEqual([
    'de/portal: missing',
    'tr/app: missing',
    'tr/old: surplus',
  ]);
});
