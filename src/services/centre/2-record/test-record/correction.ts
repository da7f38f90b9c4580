import { HttpError } from '#platform/http/errors.ts';
import { AGE_OF_CONSENT } from '#protocol/lib/time.ts';
import type { Actor } from '../../0-ground/actor.ts';
import { type Centre, type Db, placeOf } from '../../0-ground/context.ts';
import { change } from '../../0-ground/log/change.ts';
import { ageOf, type Person, person } from '../../0-ground/person.ts';
import { personOf, requireTest, type TestRow } from './access.ts';
import { consentOf } from './consent.ts';
import { announce } from './events.ts';
import { giveSameLink, makeLink, sealLink } from './link.ts';

/** Corrects a person's details on one test. The log names the fields that changed (C2). */
export async function correctPerson(
  centre: Centre,
  actor: Actor,
  testId: string,
  corrected: Person,
): Promise<void> {
  await change(centre, actor, async ({ tx, record }) => {
    const test = await requireTest(tx, actor, testId);
    const earlier = personOf(centre, test);
    const fields = person.keyof().options.filter((name) => earlier[name] !== corrected[name]);
    if (fields.length === 0) return;

    const link = await linkAfter(centre, tx, test, corrected);
    const sealed = centre.keyring.sealJson(placeOf('tests', testId, 'person'), corrected);

    await tx
      .updateTable('tests')
      .set({ person: sealed, link, trimmed_at: null })
      .where('id', '=', testId)
      .execute();

    await announce('personCorrected', { centre, tx, test, earlier, person: corrected });
    await record({ action: 'person-corrected', subjectId: testId, fields });
  });

  centre.wake();
}

/**
 * A link with a wrong name is replaced while no result has left under it. After that it has to
 * stay, or a correction of the result could not reach the phone that shows it (S12).
 */
async function linkAfter(
  centre: Centre,
  tx: Db,
  test: TestRow,
  corrected: Person,
): Promise<TestRow['link']> {
  const consent = await consentOf(centre, tx, test.id);
  const facts = { kind: test.kind, consent, person: corrected };

  if (ageOf(corrected, test.day) < AGE_OF_CONSENT && test.link && !consent.guardian) {
    const message = 'No guardian has consented. Withdraw the consent first.';
    throw new HttpError(409, 'no-guardian', message, ['person.birthDate']);
  }

  const isTrue = giveSameLink({ ...facts, person: personOf(centre, test) }, facts);
  const results = tx.selectFrom('results').select('id').where('test_id', '=', test.id);
  if (!test.link || isTrue || (await results.executeTakeFirst())) return test.link;

  const made = makeLink(centre, { ...facts, testedAt: new Date(test.sampled_at) });
  return sealLink(centre, test.id, made && { ...made, isReplacement: true });
}
