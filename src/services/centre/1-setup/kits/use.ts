import { z } from 'zod';
import { HttpError } from '#platform/http/errors.ts';
import type { RapidTestKind } from '#protocol/results/codes.ts';
import { line } from '../../0-ground/fields.ts';
import { isSameCode, type Kit } from './catalogue.ts';

/** For a test whose kit is not in the catalogue. */
const USUAL_MINUTES = 15;

export const chosenKit = z.object({ code: line(40), lot: line(40).optional() });

/** What a test keeps of its kit. One that is not in the catalogue has only a code and a lot. */
export const usedKit = z.object({
  code: z.string(),
  lot: z.string().optional(),
  name: z.string().optional(),
  manufacturer: z.string().optional(),
  euId: z.string().optional(),
  minutes: z.int().optional(),
  windowMinutes: z.int().optional(),
});

export type UsedKit = z.output<typeof usedKit>;

/** Lists lag behind deliveries, so an unknown kit or lot is allowed. An expired lot is not. */
export function kitFor(
  catalogue: Kit[],
  { code, lot }: z.output<typeof chosenKit>,
  test: { kind: RapidTestKind; day: string },
): UsedKit {
  const listed = catalogue.find((kit) => isSameCode(kit.code, code));
  if (!listed) return { code, lot };

  if (listed.kind !== test.kind) {
    throw new HttpError(400, 'other-kind', 'This kit is for another kind of test.', ['kit.code']);
  }

  if (listed.lots.some(({ number, expiresOn }) => number === lot && expiresOn < test.day)) {
    throw new HttpError(400, 'lot-expired', 'This lot has expired.', ['kit.lot']);
  }

  return usedKit.parse({ ...listed, lot });
}

export function kitOf(test: { kit: string | null }): UsedKit | null {
  return test.kit === null ? null : JSON.parse(test.kit);
}

export function minutesOf(kit: UsedKit | null): number {
  return kit?.minutes ?? USUAL_MINUTES;
}

/** A line that shows later than this may be a trace of drying. */
export function lastMinuteOf(kit: UsedKit | null): number {
  return minutesOf(kit) + (kit?.windowMinutes ?? USUAL_MINUTES);
}
