import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createIssuer, rule } from '../../../../../test/support/certificates.ts';
import { scratchFolder } from '../../../../../test/support/storage.ts';
import { hasVectors, readVectors, vectorPath } from '../../../../../test/support/vectors.ts';
import { readSignerFile, readTrustFiles, textOf } from './files.ts';
import { FormatError } from './json.ts';
import { readRevocationBatches } from './revocations.ts';
import { readRules } from './rules.ts';
import { readSigners } from './signers.ts';
import { readValueSets } from './value-sets.ts';

const json = JSON.stringify;
const base64 = (bytes) => Buffer.from(bytes).toString('base64');
const [one, other] = [await createIssuer(), await createIssuer()];

const readBatches = (text) => readRevocationBatches(text, new Date('2022-01-01'));
const listed = { kid: base64(one.kid), rawData: base64(one.certificate), certificateType: 'DSC' };
const valueSet = (valueSetValues) => json({ valueSetId: 'covid-19-lab-result', valueSetValues });

const BATCH = {
  country: 'DE',
  expires: '2023-01-01T00:00:00Z',
  kid: base64(new Uint8Array(8).fill(0x11)),
  hashType: 'UCI',
  entries: [{ hash: base64(new Uint8Array(16).fill(0xab)) }],
};

test.each([
  ['PEM', one.pem],
  ['PEM with text around it', `subject=Amt\n${one.pem}\n\n`],
  ['PEM from Windows', Buffer.from(`\ufeff${one.pem.replaceAll('\n', ' \r\n')}`, 'utf16le')],
  ['DER', one.certificate],
  [
    "the gateway's list",
    json([listed, { rawData: base64(other.certificate), certificateType: 'CSCA' }]),
  ],
  ['a list in an object', `\ufeff${json({ certificates: [listed] })}`],
])('signers are read from %s', (_name, content) => {
  const file = join(scratchFolder(), 'signers');
  writeFileSync(file, content);

  expect(readSignerFile(file).entries).toEqual([one.certificate]);
});

test('revocations are read, but for those that have expired', () => {
  const { entries, skipped } = readBatches(
    json([BATCH, { ...BATCH, expires: '2021-01-01T00:00:00Z' }]),
  );

  expect(entries).toEqual([
    { kid: '11'.repeat(8), type: '0b', hash: 'ab'.repeat(16), expiresAt: new Date(BATCH.expires) },
  ]);
  expect(skipped).toHaveLength(1);
});

test('a value set all in one other language is a translation', () => {
  const [set] = readValueSets(valueSet({ 1: { display: 'Ja', lang: 'de-DE' } })).entries;

  expect(set).toEqual({ id: 'covid-19-lab-result', language: 'de', texts: { 1: 'Ja' } });
});

test.each([
  [readSigners, '', 'holds no certificate'],
  [readSigners, one.pem + other.pem.slice(0, 200), 'certificate 2 is cut off'],
  [readSigners, one.pem.replace(/\n.{64}\n/, '\n'), 'certificate 1 is no X.509'],
  [readSigners, json([{ ...listed, kid: base64(other.kid) }]), '"kid" is not that'],
  [readRules, ' \n', 'it is empty'],
  [readRules, '{\n"a": 1,\n}', 'not JSON (line 3)'],
  [readRules, '['.repeat(100_000), 'not JSON'],
  [readRules, '['.repeat(200) + ']'.repeat(200), 'nested'],
  [readRules, json([rule(), rule({ Version: '1' })]), 'entry 2: "Version" must be like 1.0.0'],
  [readRules, json(rule({ Logic: undefined })), '"Logic" is missing'],
  [readRules, json(rule({ Logic: { or: [true, false] } })), 'GR-DE-0001: "Logic" is not CertLogic'],
  [readRules, json(rule({ ValidTo: '2019-01-01T00:00:00Z' })), 'lies before'],
  [readValueSets, valueSet({}), 'holds no values'],
  [readValueSets, valueSet({ 1: {} }), 'no "display"'],
  [readValueSets, json(rule()), '"valueSetId" is missing'],
  [readBatches, json({ ...BATCH, hashType: 'MD5' }), '"hashType" must be'],
  [
    readBatches,
    json({ ...BATCH, entries: [{ hash: 'AAAA' }] }),
    '"entries.0.hash" must be 16 bytes',
  ],
])('fault %# is named', (read, text, words) => {
  expect(() => read(text)).toThrow(words);
});

test('any JSON is read or refused in words', () => {
  const holds = (value) => {
    const texts = [json(value), json(rule({ Logic: value })), json(rule({ Logic: { if: value } }))];

    for (const read of [readSigners, readRules, readValueSets, readBatches]) {
      for (const text of texts) {
        try {
          read(text);
        } catch (error) {
          expect(error).toBeInstanceOf(FormatError);
        }
      }
    }
  };

  fc.assert(fc.property(fc.jsonValue(), holds), { seed: 4, numRuns: 200 });
});

describe.skipIf(!hasVectors)("the EU's own files", () => {
  test('every rule is read', () => {
    const rules = readVectors('wallet/business-rules.json').rules.map((entry) => entry.rule);

    expect(readRules(json(rules)).entries).toEqual(rules);
  });

  test('every signer is read', () => {
    const all = readVectors('wallet/hcert.json').cases.flatMap(
      ({ TESTCTX }) => TESTCTX.CERTIFICATE ?? [],
    );

    expect(readSigners(json(all.map((rawData) => ({ rawData })))).entries).toHaveLength(all.length);
  });

  test('the folder of value sets is read', () => {
    const folder = vectorPath('wallet/valuesets');
    const paths = readdirSync(folder).map((name) => join(folder, name));
    const { entries, skipped } = readTrustFiles(paths, (path) => readValueSets(textOf(path)));

    expect([entries.length, skipped.length]).toEqual([8, 1]);
  });
});
