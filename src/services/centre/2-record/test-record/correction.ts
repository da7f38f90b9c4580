import { HttpError } from '#platform/http/errors.ts';
import { AGE_OF_CONSENT } from '#protocol/lib/time.ts';
import type { Actor } from '../../0-ground/actor.ts';
import { type Centre, placeOf } from '../../0-ground/context.ts';
import { isSameAddress } from '../../0-ground/fields.ts';
import { change } from '../../0-ground/log/change.ts';
import { ageOf, type Person, person } from '../../0-ground/person.ts';
import { personOf, requireTest, type TestRow, updateTest } from './access.ts';
import { codeIdOf, replaceCode } from './codes.ts';
import { consentOf, wantsMail } from './consent.ts';
import { announce, type PersonCorrected } from './events.ts';
import { giveSameLink, linkOf } from './link.ts';
import type { Consent } from './tables.ts';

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

    const consent = await consentOf(centre, tx, testId);
    requireGuardian(test, consent, corrected);

    const sealed = centre.keyring.sealJson(placeOf('tests', testId, 'person'), corrected);
    let changed = await updateTest(tx, test, { person: sealed, trimmed_at: null });

    const ended = codeIdOf(centre, test, consent);
    const mending = { centre, tx, test: changed, earlier, person: corrected };

    if (ended && (wentAstray(mending) || (await namesWrongly(mending, consent)))) {
      changed = await replaceCode(mending, ended, consent);
      await record({ action: 'code-replaced', subjectId: testId });
    }

    await announce('personCorrected', { ...mending, test: changed });
    await record({ action: 'person-corrected', subjectId: testId, fields });
  });

  centre.wake();
}

function requireGuardian(test: TestRow, consent: Consent, corrected: Person): void {
  const isInUse = test.link || wantsMail(consent);

  if (ageOf(corrected, test.day) < AGE_OF_CONSENT && isInUse && !consent.guardian) {
    const message = 'No guardian has consented. Withdraw the consent first.';
    throw new HttpError(409, 'no-guardian', message, ['person.birthDate']);
  }
}

/** Whether the code may have been mailed to an address that has turned out to be wrong. */
function wentAstray({ centre, test, earlier, person }: PersonCorrected): boolean {
  const wasWrong = earlier.email !== undefined && !isSameAddress(earlier.email, person.email);

  return wasWrong && linkOf(centre, test)?.isMailed !== false;
}

/**
 * A link with a wrong name is replaced while it has no result. After that it stays, or someone who
 * has gone home would lose their result over a spelling (A13).
 */
async function namesWrongly(
  { tx, test, earlier, person }: PersonCorrected,
  consent: Consent,
): Promise<boolean> {
  const facts = { kind: test.kind, consent };
  if (!test.link || giveSameLink({ ...facts, person: earlier }, { ...facts, person })) return false;

  const results = tx.selectFrom('results').select('id').where('test_id', '=', test.id);
  return (await results.executeTakeFirst()) === undefined;
}
