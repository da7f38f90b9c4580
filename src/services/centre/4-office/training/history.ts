import { HttpError } from '#platform/http/errors.ts';
import { before, days, type Milliseconds, milliseconds, minutes } from '#protocol/lib/time.ts';
import type { Actor } from '../../0-ground/actor.ts';
import type { Centre } from '../../0-ground/context.ts';
import { newToken, toInstant } from '../../0-ground/fields.ts';
import { change } from '../../0-ground/log/change.ts';
import { kitsOf } from '../../1-setup/kits/catalogue.ts';
import { dayAt, type Site, sitesOf } from '../../1-setup/organisations/sites.ts';
import { accountByEmail } from '../../1-setup/staff/accounts.ts';
import { wordingOf } from '../../1-setup/wording/wording.ts';
import { expectPeople } from '../../2-record/bookings/lists.ts';
import { book } from '../../2-record/bookings/online.ts';
import { slotsOf } from '../../2-record/bookings/slots.ts';
import { registerTest } from '../../2-record/reception/arrival.ts';
import type { GivenConsent } from '../../2-record/test-record/consent.ts';
import { saveResult } from '../../2-record/test-record/results.ts';
import { recordSending } from '../../3-outlets/reporting/closing.ts';
import { OPEN_TRAY, reportsIn } from '../../3-outlets/reporting/records.ts';
import { handOver } from '../../3-outlets/tasks/handovers.ts';
import { personNumber, STAFF } from './cast.ts';

const PAST_DAYS = 13;
const REASONS = ['citizen', 'citizen', 'self-paid', 'citizen', 'contact', 'citizen', 'prevention'];

interface Stage {
  centre: Centre;
  actor: Actor;
  sites: Site[];
  consent: GivenConsent;
}

/**
 * Gives the training organisation something on every screen, by the same steps that staff take.
 * It adds the days since its last test, so a demo that is started again looks alive again.
 */
export async function playHistory(centre: Centre): Promise<void> {
  const { read } = centre.db;
  const actor = await accountByEmail(centre, STAFF[0]?.email ?? '');
  if (!actor?.training) return;

  const { newest } = await read
    .selectFrom('tests')
    .select((tests) => tests.fn.max<number | null>('sampled_at').as('newest'))
    .where('organisation_id', '=', actor.organisationId)
    .executeTakeFirstOrThrow();

  const idleDays = Math.floor((centre.clock.now().getTime() - (newest ?? 0)) / days(1));
  const sites = (await sitesOf(read, actor.organisationId)).filter(({ closed }) => !closed);
  if (idleDays < 1 || !sites[0]) return;

  const { version } = await wordingOf(centre, read, actor.organisationId, 'de');
  const consent = {
    app: 'none',
    certificate: false,
    byMail: false,
    language: 'de',
    wordingVersion: version,
    noticeHandedOver: true,
  } as const;
  const stage = { centre, actor, sites, consent };

  try {
    for (let ago = Math.min(PAST_DAYS, idleDays - 1); ago > 0; ago--) await playDay(stage, ago);
    await sendReports(stage);
    await playToday(stage, sites[0]);
  } catch (error) {
    // Trainees may have changed the kits, reasons or hours that the history relies on.
    if (!(error instanceof HttpError)) throw error;

    centre.log.warn({ code: error.code }, 'cannot add more training data');
  }
}

async function playDay(stage: Stage, ago: number): Promise<void> {
  const count = 4 + ((ago * 5) % 7);

  for (let index = 0; index < count; index++) {
    const number = ago * 20 + index;
    const site = stage.sites[index % 3 === 2 ? 1 : 0] ?? stage.sites[0];
    const outcome = number % 23 === 2 ? 'positive' : number % 37 === 0 ? 'invalid' : 'negative';

    if (site)
      await playTest(stage, site, number, minutes(ago * 24 * 60 + 9 * (count - index)), outcome);
  }
}

/** Those of earlier days went out in time. */
async function sendReports({ centre, actor, sites }: Stage): Promise<void> {
  for (const { id, arisenAt } of await reportsIn(centre, centre.db.read, sites, OPEN_TRAY)) {
    const at = toInstant(arisenAt + minutes(40));

    await recordSending(centre, actor, {
      reportIds: [id],
      way: 'fax',
      recipient: 'Gesundheitsamt Musterstadt',
      at,
    });
  }
}

async function playToday(stage: Stage, site: Site): Promise<void> {
  const { centre, actor } = stage;
  const withApp = { ...stage, consent: { ...stage.consent, app: 'personal' as const } };

  await playTest(stage, site, 1, minutes(70), 'negative');
  await playTest(withApp, site, 2, minutes(55), 'positive');
  await playTest(withApp, site, 3, minutes(40), 'negative');
  for (const ago of [17, 9, 4]) await playTest(withApp, site, ago, minutes(ago));

  await change(centre, actor, async (changing) => {
    const facility = 'Seniorenhaus Lindenhof';
    const people = [500, 505, 510, 515].map((number) => ({ ...personNumber(number), facility }));

    await expectPeople(
      centre,
      changing,
      actor,
      { siteId: site.id, day: dayAt(site, centre.clock.now()) },
      people,
    );
  });

  for (const [index, start] of slotsOf(site, centre.clock.now()).slice(0, 3).entries()) {
    const person = { ...personNumber(600 + index), email: `visitor-${index}@training.example` };
    const booking = {
      token: newToken(),
      siteId: site.id,
      at: toInstant(start),
      kind: 'antigen' as const,
      person,
    };

    await book(centre, { ...booking, consent: withApp.consent }, 'training');
  }
}

async function playTest(
  { centre, actor, consent }: Stage,
  site: Site,
  number: number,
  ago: Milliseconds,
  outcome?: 'negative' | 'positive' | 'invalid',
): Promise<void> {
  const at = (span: number): Centre => ({
    ...centre,
    clock: { ...centre.clock, now: () => before(centre.clock.now(), milliseconds(span)) },
  });

  const kit = (await kitsOf(centre.db.read, actor.organisationId)).find(
    ({ id }) => id === site.kitIds[0],
  );

  const testId = await registerTest(at(ago), actor, {
    siteId: site.id,
    disease: 'covid-19',
    kind: kit?.kind ?? 'antigen',
    kit: kit && { code: kit.code, lot: kit.lots[0]?.number },
    reason: REASONS[number % REASONS.length],
    person: personNumber(number),
    identityChecked: true,
    consent,
  });

  if (!outcome) return;

  await saveResult(at(ago - minutes(16)), actor, testId, { outcome, follows: 0 });

  if (consent.app === 'none') {
    await handOver(at(ago - minutes(18)), actor, testId, { handover: 'paper', number: 1 });
  }
}
