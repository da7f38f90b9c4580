import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { createTestLink } from '#protocol/links/create.ts';
import { readPrintout } from '../../../../../test/support/paper.ts';
import { renderCertificate } from './certificate.ts';
import { renderLabel } from './label.ts';
import { renderProfileCard } from './profile-card.ts';
import { renderReport } from './report.ts';
import { renderSlip } from './slip.ts';

const person = {
  givenName: 'Jörg-Uwe',
  familyName: 'Weißmüller',
  birthDate: '1961-04-09',
  sex: 'male',
  street: 'Große Straße 4',
  postcode: '23552',
  city: 'Lübeck',
  phone: '0451 123456',
  note: 'Only staff read this',
};

const sampledAt = new Date('2026-05-04T07:40:00Z');
const linkFor = (holder) =>
  createTestLink({ kind: 'antigen', person: holder, testedAt: sampledAt });

/** As long and as random as a real certificate's text. */
const euCertificate = `HC1:${createHash('shake256', { outputLength: 280 }).digest('hex').toUpperCase()}`;

const content = {
  training: false,
  printedAt: new Date('2026-05-04T09:00:00Z'),
  organisation: 'Testzentrum Musterstadt',
  site: { name: 'Am Markt', address: 'Marktplatz 1, 12345 Musterstadt', timeZone: 'Europe/Berlin' },
  sampleId: '3fa91c07',
  sampledAt,
  pickupAt: new Date('2026-05-04T08:25:00Z'),
  resultAt: new Date('2026-05-04T07:58:00Z'),
  person,
  disease: 'covid-19',
  kind: 'antigen',
  kit: { name: 'Nasal Ag Rapid', id: 'AT116/21', manufacturer: 'Beispiel GmbH', lot: 'L2604' },
  outcome: 'negative',
  tester: 'Deniz Aydın',
  reporter: 'Lena Leitner',
  appLink: linkFor(person).text,
  vCard: 'BEGIN:VCARD\nVERSION:4.0\nN:Weißmüller;Jörg-Uwe;;;\nBDAY:19610409\nEND:VCARD',
};

const RENDERERS = {
  label: renderLabel,
  slip: renderSlip,
  card: renderProfileCard,
  certificate: renderCertificate,
  report: renderReport,
};

async function printed(kind, changes = {}, name = undefined) {
  const pdf = await RENDERERS[kind]({ ...content, ...changes });

  return readPrintout(pdf, { name: name && `${kind}-${name}` });
}

const squeezed = (text) => text.replaceAll(' ', '');

test('a label has a barcode of its sample id, and names its person (lesson 4, C10)', async () => {
  const label = await printed('label', {}, 'plain');

  expect(label).toMatchObject({ millimetres: [62, 29], codes: ['3fa91c07'] });
  expect(label.text).toBe('Weißmüller, Jörg-Uwe * 09.04.1961 04.05.2026 09:40 3fa91c07');
});

test.each(['00000000', '12345678', 'abcdefab', '1a2b3c4d'])('label %s scans', async (sampleId) => {
  for (const dpi of [203, 300]) {
    const { codes } = await readPrintout(await renderLabel({ ...content, sampleId }), { dpi });

    expect(codes).toEqual([sampleId]);
  }
});

test('a slip has the pickup time, the barcode and the app code, and no name (lesson 1)', async () => {
  const slip = await printed('slip', {}, 'plain');

  expect(slip.millimetres[0]).toBe(80);
  expect(slip.codes).toEqual(['3fa91c07', content.appLink]);
  expect(slip.text).toContain('Result from 10:25');
  expect(slip.text).not.toContain('Weißmüller');
});

test('without the app, a slip has the barcode alone', async () => {
  const slip = await printed('slip', { appLink: null });

  expect(slip.codes).toEqual(['3fa91c07']);
  expect(slip.text).not.toContain('App');
});

test('a profile card gives back its vCard, letters intact (lessons 2 and 8)', async () => {
  const card = await printed('card', {}, 'plain');

  expect(card.codes).toEqual([content.vCard]);
  expect(card.text).toContain('Jörg-Uwe Weißmüller');
});

describe('a certificate', () => {
  test('shows the sample time at the site, and both codes (lesson 11)', async () => {
    const certificate = await printed('certificate', { euCertificate }, 'negative');

    expect(certificate).toMatchObject({ pages: 1, millimetres: [210, 297] });
    expect(certificate.codes).toEqual([euCertificate, content.appLink]);

    for (const part of [
      'NEGATIV · NEGATIVE',
      'Sample taken 04.05.2026 09:40 (UTC+2)',
      'Große Straße 4, 23552 Lübeck',
      'AT116/21',
      'Deniz Aydın',
      'snapshot',
    ]) {
      expect(certificate.text).toContain(part);
    }

    expect(certificate.text).not.toMatch(/Only staff|Correction|POSITIV/);
  });

  test('says what to do after a positive, and that it corrects another', async () => {
    const changes = { outcome: 'positive', isCorrection: true, appLink: null };
    const { text, codes } = await printed('certificate', changes, 'positive');

    expect(text).toMatch(/Correction.*POSITIV · POSITIVE.*116117.*confirmed by a PCR test/);
    expect(codes).toEqual([]);
  });

  test('does not ask to confirm a PCR test by a PCR test', async () => {
    const { text } = await printed('certificate', { outcome: 'positive', kind: 'rapid-pcr' });

    expect(text).toContain('Rapid PCR test');
    expect(text).not.toContain('confirmed');
  });
});

test('a report is filled in with what the centre knows', async () => {
  const { text } = await printed(
    'report',
    { person: { ...person, facility: 'Haus Abendsonne' } },
    'plain',
  );

  expect(text).toMatch(/Familienname Weißmüller.*Einrichtung Haus Abendsonne.*Ergebnis positiv/);
  expect(text).toMatch(/LOINC 97097-0.*Meldende Person Lena Leitner.*Impfstatus/);
});

test('a follow-up names the report that it takes back', async () => {
  const followUp = { outcome: 'withdrawn', reason: 'Probe vertauscht', reportedAt: sampledAt };
  const { text } = await printed('report', { followUp }, 'follow-up');

  expect(text).toMatch(/^Korrektur.*gemeldet am 04.05.2026 09:40.*Probe vertauscht/);
  expect(text).toContain('Ergebnis zurückgezogen');
});

describe.each(Object.keys(RENDERERS))('the %s', (kind) => {
  test('says "training" only when it is (lesson 14)', async () => {
    expect((await printed(kind, { training: true }, 'training')).text).toContain('TRAINING');
    expect((await printed(kind)).text).not.toContain('TRAINING');
  });

  test('has room for the longest entries, and still scans', async () => {
    const long = (word, length) => word.repeat(length).slice(0, length).trim();
    const longest = {
      ...person,
      givenName: long('Maximiliane Wilhelmine ', 200),
      familyName: long('W', 200),
      street: long('Straße des Siebzehnten Juni ', 120),
      city: long('Llanfair', 80),
      email: `${long('m', 240)}@example.org`,
    };
    const changes = {
      training: true,
      person: longest,
      site: { ...content.site, name: long('Bürgerhaus ', 80), address: long('Am Ring ', 200) },
      appLink: linkFor(longest).text,
      outcome: 'positive',
      isCorrection: true,
      euCertificate,
    };

    const { pages, text, codes, whiteBorder } = await printed(kind, changes, 'longest');
    const whole =
      kind === 'slip' ? [changes.site.address] : [longest.givenName, longest.familyName];

    expect(pages).toBe(1);
    expect(whiteBorder).toBeGreaterThanOrEqual({ label: 2, slip: 5, card: 5 }[kind] ?? 15);
    expect(codes).toHaveLength({ label: 1, slip: 2, card: 1, certificate: 2, report: 0 }[kind]);
    for (const entry of whole) expect(squeezed(text)).toContain(squeezed(entry));
  });
});

test.each([
  ['tr', 'Sonuç: pozitif.'],
  ['uk', 'Підтвердьте його ПЛР-тестом.'],
  ['pl', 'Wróć do domu'],
  ['ar', 'المنزل'],
])('a certificate gives its advice in %s beside German and English', async (language, words) => {
  const changes = { language, outcome: 'positive', kind: 'antigen' };
  const { pages, text } = await printed('certificate', changes, language);

  expect(pages).toBe(1);
  for (const part of [words, 'Ergebnis: positiv.', 'Go home']) {
    expect(squeezed(text)).toContain(squeezed(part));
  }
});

test.each([
  ['turkish', 'Şükrü', 'Işıkoğlu'],
  ['vietnamese', 'Thị Hồng', 'Nguyễn'],
  ['ukrainian', 'Їжак', 'Ґалаґан'],
  ['georgian', 'ნინო', 'ბერიძე'],
  ['hebrew', 'שרה', 'כהן'],
  ['arabic', 'محمد', 'الخطيب'],
  ['chinese', '小龍', '李'],
  ['korean', '민준', '김'],
  ['ethiopic', 'ተስፋይ', 'ገብረ'],
  ['thai', 'สมชาย', 'ใจดี'],
])('a %s name is printed', async (script, givenName, familyName) => {
  const { text } = await printed('label', { person: { ...person, givenName, familyName } }, script);

  expect(squeezed(text)).toContain(squeezed(givenName));
  expect(squeezed(text)).toContain(familyName);
});

describe.each(['label', 'card', 'certificate', 'report'])('the %s', (kind) => {
  test('has the Latin spelling that was entered, or else the one of the tables', async () => {
    const names = { givenName: 'Олена', familyName: '王', latinFamilyName: 'Wang' };
    const { text } = await printed(kind, { person: { ...person, ...names } }, 'latin');

    for (const name of ['Олена', '王', 'OLENA', 'Wang']) expect(text).toContain(name);
  });
});

test.each([
  ['label', /^Suharti \* XX.XX.1950/],
  ['certificate', /Family name Suharti Geburtsdatum.* XX.XX.1950/],
  ['report', /Familienname Suharti Vorname – Geburtsdatum XX.XX.1950/],
])('the %s shows one name and a year of birth as they are', async (kind, expected) => {
  const known = { givenName: '', familyName: 'Suharti', birthDate: '1950' };

  expect((await printed(kind, { person: known }, 'one-name')).text).toMatch(expected);
});
