import { z } from 'zod';
import { textsIn } from '#platform/base/catalogues.ts';
import type { Actor } from '../../0-ground/actor.ts';
import { OFFICE_LANGUAGES } from '../../0-ground/bilingual.ts';
import type { Centre } from '../../0-ground/context.ts';
import { note } from '../../0-ground/log/change.ts';
import { DISEASE_TERMS } from '../../0-ground/paper/terms.ts';
import type { Download } from '../../0-ground/routing/download.ts';
import { setupOf } from '../../1-setup/organisations/setup.ts';
import { countsQuery, type Figures, figuresOf, hasTests, talliesFor } from './counts.ts';
import { type CsvRow, csvFile } from './csv.ts';
import type { Tally } from './tables.ts';
import { type Period, sortOf } from './tallies.ts';

export const exportQuery = countsQuery.safeExtend({
  per: z.enum(['period', 'day']).default('period').describe('What one row spans.'),
  language: z.enum(OFFICE_LANGUAGES).default('de'),
});

/** A row for each site, reason and kind of test. It has no totals, so that its columns add up. */
export async function exportCounts(
  centre: Centre,
  actor: Actor,
  query: z.output<typeof exportQuery>,
): Promise<Download> {
  const { language, per } = query;
  const { reasons } = await setupOf(centre.db.read, actor.organisationId);
  const t = textsIn(language, 'office');
  const rows: CsvRow[] = [t.list('counts.headings')];

  for await (const { site, days } of talliesFor(centre, actor, query)) {
    const spans: [Period, Tally[]][] =
      per === 'day'
        ? days.map(({ day, tallies }) => [{ from: day, until: day }, tallies])
        : [[query, days.flatMap(({ tallies }) => tallies)]];

    for (const [{ from, until }, tallies] of spans) {
      for (const [{ disease, kind, reason, payer }, sum] of bySort(tallies)) {
        rows.push([
          ...[from, until, site.name, site.bsnr, DISEASE_TERMS[disease].name],
          t(`terms.kinds.${kind}`),
          reasons.find(({ id }) => id === reason)?.name[language] ?? reason,
          ...[t(`counts.payers.${payer}`), sum.tests, sum.negative, sum.positive, sum.invalid],
          t(actor.training ? 'counts.training' : 'counts.real'),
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
