import { z } from 'zod';
import type { Actor } from '../../0-ground/actor.ts';
import type { Centre } from '../../0-ground/context.ts';
import { note } from '../../0-ground/log/change.ts';
import { DISEASE_TERMS, KIND_TERMS } from '../../0-ground/paper/terms.ts';
import type { Download } from '../../0-ground/routing/download.ts';
import { setupOf } from '../../1-setup/organisations/setup.ts';
import { countsQuery, type Figures, figuresOf, hasTests, talliesFor } from './counts.ts';
import { type CsvRow, csvFile } from './csv.ts';
import type { Tally } from './tables.ts';
import { type Period, sortOf } from './tallies.ts';

export const exportQuery = countsQuery.safeExtend({
  per: z.enum(['period', 'day']).default('period').describe('What one row spans.'),
  language: z.enum(['de', 'en']).default('de'),
});

const WORDS = {
  de: {
    headings:
      'Von;Bis;Standort;BSNR;Krankheit;Testart;Grund;Kostenträger;Tests;Negativ;Positiv;Ungültig;Daten',
    payers: { public: 'öffentlich', self: 'Selbstzahlung' },
    real: 'echt',
    training: 'SCHULUNG',
  },
  en: {
    headings: 'From;Until;Site;BSNR;Disease;Kind;Reason;Payer;Tests;Negative;Positive;Invalid;Data',
    payers: { public: 'public', self: 'self-paid' },
    real: 'real',
    training: 'TRAINING',
  },
};

/** A row for each site, reason and kind of test. It has no totals, so that its columns add up. */
export async function exportCounts(
  centre: Centre,
  actor: Actor,
  query: z.output<typeof exportQuery>,
): Promise<Download> {
  const { language, per } = query;
  const { reasons } = await setupOf(centre.db.read, actor.organisationId);
  const words = WORDS[language];
  const rows: CsvRow[] = [words.headings.split(';')];

  for await (const { site, days } of talliesFor(centre, actor, query)) {
    const spans: [Period, Tally[]][] =
      per === 'day'
        ? days.map(({ day, tallies }) => [{ from: day, until: day }, tallies])
        : [[query, days.flatMap(({ tallies }) => tallies)]];

    for (const [{ from, until }, tallies] of spans) {
      for (const [{ disease, kind, reason, payer }, sum] of bySort(tallies)) {
        rows.push([
          ...[from, until, site.name, site.bsnr, DISEASE_TERMS[disease].name],
          KIND_TERMS[kind][language === 'de' ? 0 : 1],
          reasons.find(({ id }) => id === reason)?.name[language] ?? reason,
          ...[words.payers[payer], sum.tests, sum.negative, sum.positive, sum.invalid],
          actor.training ? words.training : words.real,
        ]);
      }
    }
  }

  await note(centre, actor, { action: 'counts-exported' });
  return csvFile(`tests-${query.from}-${query.until}`, rows);
}

function bySort(tallies: Tally[]): [Tally, Figures][] {
  const sums = new Map<string, [Tally, Figures]>();

  for (const tally of tallies) {
    sums.set(sortOf(tally), [tally, figuresOf([tally], sums.get(sortOf(tally))?.[1])]);
  }

  return [...sums.values()]
    .filter(([, sum]) => hasTests(sum))
    .sort(([a], [b]) => sortOf(a).localeCompare(sortOf(b)));
}
