import { z } from 'zod';
import { HttpError } from '#platform/http/errors.ts';
import { AGE_OF_CONSENT } from '#protocol/lib/time.ts';
import { RAPID_TEST_KINDS, type RapidTestKind } from '#protocol/results/codes.ts';
import type { Actor } from '../../0-ground/actor.ts';
import { type Centre, type Db, placeOf } from '../../0-ground/context.ts';
import { id, instant, isSameAddress } from '../../0-ground/fields.ts';
import { DISEASES } from '../../0-ground/findings.ts';
import type { Change } from '../../0-ground/log/change.ts';
import { ageOf, hasName, type Person, person, standardName } from '../../0-ground/person.ts';
import { kitsOf } from '../../1-setup/kits/catalogue.ts';
import { chosenKit, kitFor } from '../../1-setup/kits/use.ts';
import { reasonId, requireReason } from '../../1-setup/organisations/setup.ts';
import { dayAt, requireOpen, requireSite } from '../../1-setup/organisations/sites.ts';
import type { TestRow } from './access.ts';
import { consentFrom, givenConsent, requireFeasible, storeConsent } from './consent.ts';
import { announce } from './events.ts';
import { giveSameLink, linkOf, makeLink, sealLink } from './link.ts';
import { freeSampleId, sampleTimeOf } from './samples.ts';
import type { Consent, StoredLink } from './tables.ts';

export const newTest = z.object({
  id: id.optional().describe('Chosen by the caller, so that repeating the request is harmless.'),
  siteId: id,
  disease: z.enum(DISEASES).default('covid-19'),
  kind: z.enum(RAPID_TEST_KINDS),
  kit: chosenKit.optional(),
  reason: reasonId.optional().describe("Default: the organisation's first."),
  sampledAt: instant.optional().describe('For a test that is entered late. Default: now.'),
  person: person.check(hasName),
  standardName: standardName.optional().describe('For an EU certificate. Default: by ICAO 9303.'),
  identityChecked: z.literal(true, { error: 'must be confirmed' }),
  consent: givenConsent.optional().describe('Left out, the consent of an online booking stands.'),
});

export type NewTest = z.output<typeof newTest>;

type Entered = NewTest & Pick<TestRow, 'id' | 'request_lookup'>;

/** What a person settled before they came. */
export interface Booked {
  person: Person;
  kind?: RapidTestKind;
  consent?: Consent;
  link?: StoredLink;
}

/** Registers a person with their consent, as their sample is taken. */
export async function addTest(
  centre: Centre,
  { tx, record }: Change,
  actor: Actor,
  entered: Entered,
  booking?: Booked,
): Promise<void> {
  const { person, standardName } = entered;
  const { row, consent } = await compose(centre, tx, actor, entered, booking);

  await tx.insertInto('tests').values(row).execute();
  await storeConsent(centre, tx, row.id, consent);
  await announce('registered', { centre, tx, test: row, person, consent, standardName });

  const booked = booking?.link;

  if (booked && booked.id !== linkOf(centre, row)?.id) {
    const code = { kind: booking.kind ?? row.kind, id: booked.id };

    await announce('codeEnded', { centre, tx, organisationId: row.organisation_id, code });
  }

  const fields = [...Object.keys(person), 'identityChecked', 'consent'];
  await record({ action: 'test-registered', subjectId: row.id, fields });
}

async function compose(
  centre: Centre,
  tx: Db,
  actor: Actor,
  entered: Entered,
  booking: Booked | undefined,
): Promise<{ row: TestRow; consent: Consent }> {
  const { organisationId } = actor;
  const { kind } = entered;

  const site = requireOpen(await requireSite(tx, actor, entered.siteId));
  if (kind === 'rapid-pcr' && !site.rapidPcr) {
    throw new HttpError(409, 'not-offered', 'This site runs no rapid PCR.', ['kind']);
  }

  const sampledAt = sampleTimeOf(centre, entered.sampledAt);
  const day = dayAt(site, sampledAt);
  const reason = await requireReason(tx, actor, entered.reason);
  const kit = entered.kit && kitFor(await kitsOf(tx, organisationId), entered.kit, { kind, day });

  const consent = await consentFor(centre, tx, actor, entered, booking, ageOf(entered.person, day));
  requireFeasible(consent, { person: entered.person, kind, kit });

  const row: TestRow = {
    id: entered.id,
    organisation_id: organisationId,
    site_id: site.id,
    sample_id: await freeSampleId(tx, organisationId),
    barcode: null,
    disease: entered.disease,
    kind,
    kit: kit ? JSON.stringify(kit) : null,
    reason: reason.id,
    payer: reason.payer,
    person: centre.keyring.sealJson(placeOf('tests', entered.id, 'person'), entered.person),
    link: sealLink(centre, entered.id, linkFor(centre, entered, consent, booking, sampledAt)),
    day,
    sampled_at: sampledAt.getTime(),
    finished_at: null,
    trimmed_at: null,
    cancelled_at: null,
    request_lookup: entered.request_lookup,
    created_at: centre.clock.now().getTime(),
  };

  return { row, consent };
}

async function consentFor(
  centre: Centre,
  tx: Db,
  { organisationId, id: staffId }: Actor,
  entered: NewTest,
  booking: Booked | undefined,
  age: number,
): Promise<Consent> {
  const consent = entered.consent
    ? await consentFrom(centre, tx, { organisationId, staffId, age }, entered.consent)
    : booking?.consent;

  // The identity check may show that someone who booked as an adult is none.
  if (!consent || (age < AGE_OF_CONSENT && !consent.guardian)) {
    throw new HttpError(400, 'consent-needed', 'Record the consent.', ['consent']);
  }

  return consent;
}

/**
 * The link of a booking may be on the person's phone already, so it stays while it is true, unless
 * it was mailed to the wrong address.
 */
function linkFor(
  centre: Centre,
  entered: NewTest,
  consent: Consent,
  booking: Booked | undefined,
  testedAt: Date,
): StoredLink | undefined {
  const facts = { ...entered, consent };
  const { kind, consent: booked, link } = booking ?? {};

  const isTrue =
    booking && kind && booked && giveSameLink({ ...booking, kind, consent: booked }, facts);
  if (isTrue && isSameAddress(booking.person.email, entered.person.email)) return link;

  const made = makeLink(centre, { ...facts, testedAt });
  return made && link ? { ...made, isReplacement: true } : made;
}
