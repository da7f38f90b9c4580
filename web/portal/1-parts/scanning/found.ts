import type { AnswerOf } from '../../0-ground/api/call.ts';

export type Found = AnswerOf<'POST /api/sites/:id/find'>;

/** Where a code leads. */
export function pathOf({ byCode, tests: [test], bookings: [booking] }: Found): string | undefined {
  if (!byCode) return undefined;

  const testId = test?.id ?? booking?.testId;
  return testId ? `/tests/${testId}` : booking && `/check-in/${booking.id}`;
}
