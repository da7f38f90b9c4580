/** The processor time that the longest list and each printout take from the desks. */

import writeXlsx from 'write-excel-file/node';
import { renderCertificate } from '#services/centre/0-ground/paper/certificate.ts';
import { renderLabel } from '#services/centre/0-ground/paper/label.ts';
import { renderSlip } from '#services/centre/0-ground/paper/slip.ts';
import { MAX_PEOPLE } from '#services/centre/2-record/roster/limits.ts';
import { readRoster } from '#services/centre/2-record/roster/read.ts';
import { figure, median } from './figures.ts';

const WARM_UPS = 2;
const RUNS = 5;

async function report(name: string, work: () => Promise<unknown>): Promise<void> {
  const times: number[] = [];

  for (let run = 0; run < WARM_UPS + RUNS; run++) {
    const before = process.cpuUsage();
    await work();

    const { user, system } = process.cpuUsage(before);
    times.push((user + system) / 1000);
  }

  console.log(`${name.padEnd(22)}${figure(median(times.slice(WARM_UPS))).padStart(6)} ms`);
}

const rows = [
  'Name;Vorname;Geburtsdatum;Geschlecht;Straße;PLZ;Ort',
  ...Array.from(
    { length: MAX_PEOPLE },
    (_, index) => `Müller${index};Erika;23.12.1990;w;Große Straße ${index};23552;Lübeck`,
  ),
];

const files = {
  CSV: Buffer.from(rows.join('\r\n')),
  xlsx: await writeXlsx(rows.map((row) => row.split(';'))).toBuffer(),
};

for (const [format, file] of Object.entries(files)) {
  await report(`${MAX_PEOPLE} people, ${format}`, async () => {
    const { people } = await readRoster(file, '2026-05-04');

    if (people.length !== MAX_PEOPLE) throw new Error(`Read only ${people.length} people.`);
  });
}

const now = new Date();
const content = {
  training: false,
  organisation: 'Testzentrum Musterstadt',
  site: { name: 'Am Markt', address: 'Marktplatz 1, 12345 Musterstadt', timeZone: 'Europe/Berlin' },
  person: { givenName: 'Jörg-Uwe', familyName: 'Weißmüller', birthDate: '1961-04-09' },
  sampleId: '3fa91c07',
  disease: 'covid-19',
  kind: 'antigen',
  outcome: 'negative',
  tester: 'Deniz Aydın',
  appLink: `https://befund.example/s?v=1#${'eyJ0aW1l'.repeat(45)}`,
  printedAt: now,
  sampledAt: now,
  pickupAt: now,
  resultAt: now,
} as const;

await report('label', () => renderLabel(content));
await report('slip', () => renderSlip(content));
await report('certificate', () => renderCertificate(content));
