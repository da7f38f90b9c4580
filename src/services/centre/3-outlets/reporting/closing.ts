import { z } from 'zod';
import { HttpError } from '#platform/http/errors.ts';
import { minutes } from '#protocol/lib/time.ts';
import type { Actor } from '../../0-ground/actor.ts';
import type { Centre, Db } from '../../0-ground/context.ts';
import { id, instant, line } from '../../0-ground/fields.ts';
import { change } from '../../0-ground/log/change.ts';
import { requireReport, type StoredReport, storeReport } from './records.ts';
import { WAYS } from './tables.ts';

/** People enter whole minutes, by a clock of their own. */
const LEEWAY = minutes(2);

export const sending = z.object({
  reportIds: z.array(id).min(1).max(500),
  way: z.enum(WAYS),
  recipient: line(200).describe('The health office.'),
  at: instant.optional().describe('For a sending that is recorded later. Default: now.'),
});

/** Records that reports went to the health office: all of them, or none. */
export function recordSending(
  centre: Centre,
  actor: Actor,
  { reportIds, way, recipient, ...entered }: z.output<typeof sending>,
): Promise<void> {
  return change(centre, actor, async ({ tx, record }) => {
    const now = centre.clock.now().getTime();
    const at = entered.at ? Date.parse(entered.at) : now;

    for (const reportId of new Set(reportIds)) {
      const report = await requireOpenReport(centre, tx, actor, reportId);

      if (at < report.arisenAt - LEEWAY || at > now + LEEWAY) {
        const message = 'The time must lie between the result and now.';
        throw new HttpError(400, 'time-out-of-range', message, ['at']);
      }

      const closing = { as: 'sent', at, by: actor.id, way, recipient } as const;

      await storeReport(centre, tx, { ...report, closing });
      await record({ action: 'report-sent', subjectId: report.testId, isVeiled: true });
    }
  });
}

/** For a follow-up to a report that was downloaded, but never left the house. */
export function dismissFollowUp(centre: Centre, actor: Actor, reportId: string): Promise<void> {
  return change(centre, actor, async ({ tx, record }) => {
    const report = await requireOpenReport(centre, tx, actor, reportId);

    if (report.takesBack?.isSent !== false) {
      throw new HttpError(409, 'report-needed', 'The health office has to get this report.');
    }

    const closing = { as: 'unneeded', at: centre.clock.now().getTime(), by: actor.id } as const;

    await storeReport(centre, tx, { ...report, closing });
    await record({ action: 'task-closed', subjectId: report.testId, isVeiled: true });
  });
}

async function requireOpenReport(
  centre: Centre,
  tx: Db,
  actor: Actor,
  reportId: string,
): Promise<StoredReport> {
  const report = await requireReport(centre, tx, actor, reportId);
  if (report.closing) throw new HttpError(409, 'report-closed', 'This report is no longer open.');

  return report;
}
