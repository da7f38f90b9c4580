import { expect, test } from 'vitest';
import { dayIn, nameOf } from '#app/2-records/certificates/names.ts';
import { NO_TRUST_LISTS } from '#protocol/certificates/trust-lists.ts';
import { CertificateError, readCertificate } from '#protocol/index.ts';
import { createIssuer } from '../../../../../test/support/certificates.ts';
import { textsIn } from '../../../../../test/support/texts.ts';
import { hasVectors, readVectors } from '../../../../../test/support/vectors.ts';
import { factsOf } from './facts.ts';

/** Like the app's own formats, these throw on what is no date. */
const formats = {
  day: (day) => `day ${new Date(`${day}T00:00:00Z`).toISOString().slice(0, 10)}`,
  dateTime: (moment) => new Date(moment).toISOString(),
};

const factsIn = (language, certificate) =>
  factsOf(certificate, {
    lists: NO_TRUST_LISTS,
    language,
    formats,
    t: textsIn(language, 'app.facts'),
  });

test('a date with a time of day is cut, and a partial or impossible one stays as written', () => {
  const written = ['1984-03-07T00:00:00', '1984-03', '1984-02-30', ''];

  expect(written.map((date) => dayIn(date, formats.day))).toEqual([
    'day 1984-03-07',
    '1984-03',
    '1984-02-30',
    '',
  ]);
});

test('a positive test says so in words, and an unknown device by its code', async () => {
  const text = await (await createIssuer()).mint('test', { entry: { tr: '260373001', co: 'AT' } });

  expect(Object.fromEntries(factsIn('de', readCertificate(text)))).toMatchObject({
    Ergebnis: 'Positiv',
    'Name des Tests': '1468',
    Land: 'Österreich',
  });
});

test.skipIf(!hasVectors)("every state's test certificates can be put into words", () => {
  const readable = readVectors('wallet/hcert.json').cases.flatMap(({ PREFIX }) => {
    try {
      return [readCertificate(PREFIX)];
    } catch (error) {
      if (error instanceof CertificateError) return [];
      throw error;
    }
  });

  expect(readable.length).toBeGreaterThan(100);

  for (const certificate of readable) {
    const english = factsIn('en', certificate);

    expect(nameOf(certificate.hcert)).not.toBe('');
    expect(english.flat().join()).not.toMatch(/undefined|NaN/);

    // The PDF pairs the languages row by row.
    expect(factsIn('tr', certificate)).toHaveLength(english.length);
  }
});
