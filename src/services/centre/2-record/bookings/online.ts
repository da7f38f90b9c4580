import { z } from 'zod';
import { HttpError } from '#platform/http/errors.ts';
import { sha } from '#protocol/lib/sha.ts';
import { days, hours } from '#protocol/lib/time.ts';
import { RAPID_TEST_KINDS } from '#protocol/results/codes.ts';
import type { Centre, Db } from '../../0-ground/context.ts';
import { email, id, instant, token } from '../../0-ground/fields.ts';
import { type Change, change } from '../../0-ground/log/change.ts';
import { queueMail } from '../../0-ground/mail/queue.ts';
import { ageOf, hasName, person } from '../../0-ground/person.ts';
import { spend } from '../../0-ground/rate-limits/limits.ts';
import { dayAt } from '../../1-setup/organisations/sites.ts';
import { consentFrom, givenConsent } from '../test-record/consent.ts';
import { makeLink } from '../test-record/link.ts';
import { confirmationMail } from './confirmation.ts';
import { rowOf, tokenLookup } from './own.ts';
import { kindsAt, type PublicSite, requireBookable } from './public-sites.ts';
import { newCode, newRow, openBooking } from './records.ts';
import { freePlaces } from './slots.ts';
import type { Booking } from './tables.ts';

/** Enough for a large family, and too few to flood a stranger's inbox. */
const PER_ADDRESS = { name: 'booking-address', most: 10, per: days(1) };

export const newBooking = z.object({
  token: token.describe('Random, chosen by the caller. It later shows and cancels the booking.'),
  siteId: id,
  at: instant,
  kind: z.enum(RAPID_TEST_KINDS),
  person: person.omit({ note: true }).extend({ email }).check(hasName),
  consent: givenConsent,
});

type NewBooking = z.output<typeof newBooking>;

/** The organisation's lock keeps two people from taking the last place. Repeating is harmless. */
export async function book(centre: Centre, entered: NewBooking, caller: string): Promise<void> {
  const { organisationId } = await requireBookable(centre, centre.db.read, entered.siteId);
  const perCaller = { name: 'booking', most: centre.settings.bookingsPerHour, per: hours(1) };

  await change(centre, { organisationId, id: null }, async (changing) => {
    const { tx } = changing;
    const existing = await rowOf(centre, tx, entered.token);
    if (existing) return requireRepeat(openBooking(centre, existing), entered);

    await spend(centre, tx, perCaller, caller);
    await spend(centre, tx, PER_ADDRESS, entered.person.email.toLowerCase());

    const site = await requireBookable(centre, tx, entered.siteId);
    await requireOffered(centre, tx, site, entered);
    await store(centre, changing, site, entered);
  });

  centre.wake();
}

/** After a lost answer, the form may have been filled in for someone else. */
function requireRepeat({ request }: Booking, entered: NewBooking): void {
  if (request && request !== sha(JSON.stringify(entered))) {
    throw new HttpError(409, 'booking-exists', 'This token has a booking with other details.');
  }
}

async function requireOffered(
  { clock }: Centre,
  db: Db,
  site: PublicSite,
  { at, kind, consent }: NewBooking,
): Promise<void> {
  const offered = (await kindsAt(db, site)).find((other) => other.kind === kind);

  if (!offered || (consent.certificate && !offered.certificate)) {
    throw new HttpError(409, 'not-offered', 'This site does not offer that.');
  }

  if (!(await freePlaces(db, site, clock.now())).get(Date.parse(at))) {
    throw new HttpError(409, 'slot-taken', 'This time is not free. Choose another.', ['at']);
  }
}

async function store(
  centre: Centre,
  { tx, record }: Change,
  site: PublicSite,
  entered: NewBooking,
): Promise<void> {
  const { person: who, kind } = entered;
  const at = new Date(entered.at);
  const age = ageOf(who, dayAt(site, centre.clock.now()));

  const giver = { organisationId: site.organisationId, staffId: null, age };
  const consent = await consentFrom(centre, tx, giver, entered.consent);
  const link = makeLink(centre, { kind, person: who, consent, testedAt: at });
  const booking = {
    code: newCode(),
    person: who,
    kind,
    consent,
    link: link && { ...link, isMailed: true },
    request: sha(JSON.stringify(entered)),
  };

  const row = newRow(centre, booking, {
    site_id: site.id,
    source: 'online',
    starts_at: at.getTime(),
    token_lookup: tokenLookup(centre, entered.token),
  });
  await tx.insertInto('bookings').values(row).execute();

  const page = `${centre.urls().portal}/booking#${entered.token}`;
  await queueMail(centre, tx, {
    ...confirmationMail(consent.language, { site, at, page, code: booking.code, link: link?.text }),
    organisationId: site.organisationId,
    to: who.email,
    about: row.id,
  });

  await record({ action: 'booking-made', subjectId: row.id, fields: Object.keys(who) });
}
