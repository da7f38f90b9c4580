import { z } from 'zod';
import { HttpError } from '../../../platform/http/errors.ts';
import { randomHex } from '../../../protocol/lib/random.ts';
import { createTestLink } from '../../../protocol/links/create.ts';
import { RAPID_TEST_KINDS } from '../../../protocol/results/codes.ts';
import { ageOn } from '../../../protocol/time.ts';
import { type Centre, type Db, placeOf } from '../context.ts';
import { id, newId } from '../fields.ts';
import { change } from '../input-log/change.ts';
import { dayAt, requireSite } from '../organisations/sites.ts';
import type { Actor } from '../staff/accounts.ts';
import type { TestRow } from './access.ts';
import { givenConsent, recordConsent } from './consent.ts';
import { person } from './person.ts';
import { DISEASES } from './tables.ts';

export const newTest = z.object({
  id: id.optional().describe('Chosen by the caller, so that repeating the request is harmless.'),
  siteId: id,
  disease: z.enum(DISEASES).default('covid-19'),
  kind: z.enum(RAPID_TEST_KINDS),
  person,
  identityChecked: z.literal(true, { error: 'must be confirmed' }),
  consent: givenConsent,
});

type NewTest = z.output<typeof newTest>;

/** Registers a person with their consent, as their sample is taken. Returns the test's id. */
export function registerTest(centre: Centre, actor: Actor, entered: NewTest): Promise<string> {
  const { keyring, clock } = centre;
  const testId = entered.id ?? newId();

  return change(centre, actor, async ({ tx, record }) => {
    const now = clock.now();
    const today = dayAt(await requireSite(tx, actor, entered.siteId), now);
    const age = ageOn(today, entered.person.birthDate);

    if (age < 0) {
      throw new HttpError(400, 'future-birth-date', 'The birth date lies in the future.', [
        'person.birthDate',
      ]);
    }

    const row: TestRow = {
      id: testId,
      organisation_id: actor.organisationId,
      site_id: entered.siteId,
      sample_id: await freeSampleId(tx, actor.organisationId),
      disease: entered.disease,
      kind: entered.kind,
      person: keyring.sealJson(placeOf('tests', testId, 'person'), entered.person),
      link: sealedLink(centre, testId, entered, now),
      sampled_at: now.getTime(),
      finished_at: null,
      created_at: now.getTime(),
    };

    const added = await tx
      .insertInto('tests')
      .values(row)
      .onConflict((conflict) => conflict.column('id').doNothing())
      .returning('id')
      .executeTakeFirst();
    if (!added) throw new HttpError(409, 'test-exists', 'This test is already registered.');

    await recordConsent(centre, tx, { testId, actor, age }, entered.consent);

    const fields = [...Object.keys(entered.person), 'identityChecked', 'consent'];
    await record({ action: 'test-registered', subjectId: testId, fields });
    return testId;
  });
}

function sealedLink(
  centre: Centre,
  testId: string,
  entered: NewTest,
  testedAt: Date,
): TestRow['link'] {
  const { settings, keyring } = centre;
  const { app } = entered.consent;
  if (app === 'none') return null;

  const link = createTestLink({
    kind: entered.kind,
    appUrl: settings.originalLinks ? undefined : (settings.appUrl ?? centre.urls().public),
    person: app === 'personal' ? entered.person : null,
    testedAt,
  });

  return keyring.sealJson(placeOf('tests', testId, 'link'), { text: link.text, id: link.id });
}

async function freeSampleId(tx: Db, organisationId: string): Promise<string> {
  for (;;) {
    const sampleId = randomHex(8).toLowerCase();

    const taken = await tx
      .selectFrom('tests')
      .select('id')
      .where('organisation_id', '=', organisationId)
      .where('sample_id', '=', sampleId)
      .executeTakeFirst();
    if (!taken) return sampleId;
  }
}
