/** A code that may be in the wrong hands, or that says what is no longer true, is ended (C13). */

import { HttpError } from '#platform/http/errors.ts';
import type { TestId } from '#protocol/results/ids.ts';
import type { Actor } from '../../0-ground/actor.ts';
import type { Centre } from '../../0-ground/context.ts';
import { change } from '../../0-ground/log/change.ts';
import { personOf, requireUncancelled, type TestRow, updateTest } from './access.ts';
import { consentOf } from './consent.ts';
import { announce, type Happening } from './events.ts';
import { linkOf, makeLink, sealLink } from './link.ts';
import type { Consent } from './tables.ts';

/**
 * Ends the test's code, and makes the next one if `consent` allows. The code that is ended may be
 * one whose consent was withdrawn: the result under it is still on the server.
 */
export async function replaceCode(
  { centre, tx, test }: Happening,
  ended: TestId | undefined,
  consent: Consent | undefined,
): Promise<TestRow> {
  const { kind, organisation_id: organisationId } = test;
  const facts = { kind, person: personOf(centre, test), testedAt: new Date(test.sampled_at) };
  const made = consent && !consent.withdrawn ? makeLink(centre, { ...facts, consent }) : undefined;

  const number = (linkOf(centre, test)?.number ?? 0) + 1;
  const next = made && { ...made, number, ...(ended && { isReplacement: true as const }) };
  const changed = await updateTest(tx, test, { link: sealLink(centre, test.id, next) });

  if (ended) await announce('codeEnded', { centre, tx, organisationId, code: { kind, id: ended } });
  await announce('codeReplaced', { centre, tx, test: changed });
  return changed;
}

/** The code that a phone may be holding. */
export function codeIdOf(centre: Centre, test: TestRow, consent: Consent): TestId | undefined {
  return linkOf(centre, test)?.id ?? consent.withdrawn?.codeId;
}

/** From now on, a mended address ends the code. */
export async function noteCodeMailed({ centre, tx, test }: Happening): Promise<void> {
  const link = linkOf(centre, test);
  if (link?.isMailed !== false) return;

  await updateTest(tx, test, { link: sealLink(centre, test.id, { ...link, isMailed: true }) });
}

/** For a slip that was lost, or given to the wrong person. A repeat finds the work done. */
export async function replaceOnRequest(
  centre: Centre,
  actor: Actor,
  testId: string,
  follows: number,
): Promise<void> {
  await change(centre, actor, async ({ tx, record }) => {
    const test = await requireUncancelled(tx, actor, testId);
    const consent = await consentOf(centre, tx, testId);
    const link = linkOf(centre, test);
    const ended = codeIdOf(centre, test, consent);

    if (!ended) throw new HttpError(409, 'no-code', 'This test has no code for the app.');
    if (link && (link.number ?? 0) !== follows) return;

    await replaceCode({ centre, tx, test }, ended, consent);
    await record({ action: 'code-replaced', subjectId: testId });
  });

  centre.wake();
}
