import { z } from 'zod';
import { HttpError } from '#platform/http/errors.ts';
import type { Actor } from '../../0-ground/actor.ts';
import type { Centre } from '../../0-ground/context.ts';
import { change } from '../../0-ground/log/change.ts';
import { ageOf, standardName } from '../../0-ground/person.ts';
import { kitOf } from '../../1-setup/kits/use.ts';
import { personOf, requireTest, requireUncancelled, updateTest } from './access.ts';
import { codeIdOf, replaceCode } from './codes.ts';
import { consentFrom, consentOf, givenConsent, requireFeasible, storeConsent } from './consent.ts';
import { announce } from './events.ts';
import { giveSameLink, linkOf } from './link.ts';
import type { Consent } from './tables.ts';

/** Far more changes of mind than a visit has room for. */
const MAX_EARLIER = 100;

export const newConsent = z.object({
  consent: givenConsent,
  standardName: standardName.optional().describe('For an EU certificate. Default: by ICAO 9303.'),
});

/** Stops whatever has not been sent, to the app or by mail, and forgets the link (C5). */
export function withdrawConsent(centre: Centre, actor: Actor, testId: string): Promise<void> {
  return change(centre, actor, async ({ tx, record }) => {
    const test = await requireTest(tx, actor, testId);
    const earlier = await consentOf(centre, tx, testId);

    if (earlier.withdrawn || !(test.link || earlier.byMail)) {
      throw new HttpError(409, 'no-consent', 'There is no consent to withdraw.');
    }

    const codeId = linkOf(centre, test)?.id;
    const consent = {
      ...earlier,
      withdrawn: { at: centre.clock.now().getTime(), by: actor.id, codeId },
    };
    await storeConsent(centre, tx, testId, consent);

    const changed = await updateTest(tx, test, { link: null });
    await announce('consentChanged', { centre, tx, test: changed, earlier, consent });
    await record({ action: 'consent-withdrawn', subjectId: testId });
  });
}

/** Records a new choice in the place of the last, which stays provable (C4). */
export async function changeConsent(
  centre: Centre,
  actor: Actor,
  testId: string,
  entered: z.output<typeof newConsent>,
): Promise<void> {
  await change(centre, actor, async ({ tx, record }) => {
    let test = await requireUncancelled(tx, actor, testId);
    const { kind } = test;
    const person = personOf(centre, test);

    const giver = {
      organisationId: actor.organisationId,
      staffId: actor.id,
      age: ageOf(person, test.day),
    };
    const given = await consentFrom(centre, tx, giver, entered.consent);
    requireFeasible(given, { person, kind, kit: kitOf(test) });

    const earlier = await consentOf(centre, tx, testId);
    if (choiceOf(earlier) === choiceOf(given)) return;

    const consent = { ...given, earlier: historyWith(earlier) };
    await storeConsent(centre, tx, testId, consent);

    const isSameLink = giveSameLink({ kind, person, consent: earlier }, { kind, person, consent });

    if (earlier.withdrawn || !isSameLink) {
      test = await replaceCode({ centre, tx, test }, codeIdOf(centre, test, earlier), consent);
    }

    await announce('consentChanged', { ...entered, centre, tx, test, earlier, consent });
    await record({ action: 'consent-changed', subjectId: testId });
  });

  centre.wake();
}

function choiceOf({ app, certificate, byMail, language, guardian, withdrawn }: Consent): string {
  return JSON.stringify([app, certificate, byMail, language, guardian, withdrawn]);
}

function historyWith({ earlier = [], ...last }: Consent): Consent[] {
  if (earlier.length >= MAX_EARLIER) {
    throw new HttpError(409, 'too-many-changes', `A test keeps ${MAX_EARLIER} changes of consent.`);
  }

  return [...earlier, last];
}
