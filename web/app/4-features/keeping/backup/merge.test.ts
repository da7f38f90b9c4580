import { expect, test } from 'vitest';
import { createIssuer } from '../../../../../test/support/certificates.ts';
import { readContents } from './contents.ts';
import { mergeOf } from './merge.ts';

const read = (collections) =>
  readContents(JSON.stringify({ createdAt: 0, host: 'a', training: false, collections }));

const merged = (onPhone, backup) =>
  mergeOf(read(onPhone).collections, read(backup).collections).map(({ collection, value }) => [
    collection,
    value,
  ]);

const testOf = (id, outcome, more) => ({
  id,
  kind: 'antigen',
  token: id,
  fingerprint: id,
  person: null,
  testedAt: 1,
  registeredAt: 1,
  outcome,
  wasRevised: false,
  ...more,
});

const issuer = await createIssuer();
const text = await issuer.mint('test');

test('what the phone lacks is added with all its fields, and a second time nothing is', () => {
  const contact = { id: 'c', kind: 'person', name: 'Ayşe', addedByALaterRelease: 1 };
  const backup = { tests: [testOf('old', 'positive')], 'diary-contacts': [contact] };

  expect(merged({ tests: [testOf('new', 'negative')] }, backup)).toEqual([
    ['tests', backup.tests[0]],
    ['diary-contacts', contact],
  ]);
  expect(merged(backup, backup)).toEqual([]);
});

test.each([
  ['corrected', { tests: [testOf('a', 'positive', { wasRevised: true })] }],
  ['withdrawn', { tests: [testOf('a', 'pending', { wasRevised: true })] }],
  ['ended', { tests: [testOf('a', 'redeemed', { wasEnded: true })] }],
  ['removed', { bin: [{ id: 'a', removedAt: 1, test: testOf('a', 'negative') }] }],
])('an older backup brings back no result that was since %s', (_, onPhone) => {
  const noted = { id: 'a', kind: 'antigen', outcome: 'negative', testedAt: 1 };

  expect(merged(onPhone, { tests: [testOf('a', 'negative')], 'diary-tests': [noted] })).toEqual([]);
});

test('a phone that missed a result takes it from the backup, and asks the server again', () => {
  const backup = { tests: [testOf('a', 'positive', { isOnlyCopy: true })] };

  for (const onPhone of [{}, { tests: [testOf('a', 'redeemed')] }]) {
    expect(merged(onPhone, backup)).toEqual([['tests', testOf('a', 'positive')]]);
  }
});

test('a certificate that both phones scanned stays one, and its test finds it', () => {
  const withCertificate = (id) =>
    testOf('a', 'negative', { certificate: { step: 'received', id } });
  const backup = {
    certificates: [{ id: 'there', text, addedAt: 1 }],
    tests: [withCertificate('there')],
  };

  expect(merged({ certificates: [{ id: 'here', text, addedAt: 2 }] }, backup)).toEqual([
    ['tests', withCertificate('here')],
  ]);
});

test('a full wallet refuses the whole backup', async () => {
  const full = Array.from({ length: 200 }, (_, id) => ({ id: `${id}`, text, addedAt: 1 }));
  const other = { id: 'other', text: await issuer.mint('recovery'), addedAt: 1 };

  expect(() => merged({ certificates: full }, { certificates: [other] })).toThrow('full');
});

test.each([
  ['newer', { pins: [{ id: 'certificates' }] }],
  ['damaged', { tests: [testOf('a', 'splendid')] }],
  ['damaged', { certificates: [{ id: 'a', text: 'HC1:nothing', addedAt: 1 }] }],
  ['damaged', { events: [{ id: 'a', link: 'https://example.org', createdAt: 1 }] }],
])('refused as "%s": %j', (code, collections) => {
  expect(() => read(collections)).toThrow(code);
});
