/**
 * One person's visit: the events that can befall it, and what a bystander would know of it. It
 * reads nothing of the centre's own bookkeeping. A stranger has the mistyped address, and knows
 * the birth date too.
 */

import { expect } from 'vitest';
import { readTestLink } from '#protocol/index.ts';
import { newId, newToken } from '#services/centre/0-ground/fields.ts';
import { ERIKA } from '../support/portal.ts';

const CHOICES = ['none', 'anonymous', 'personal', 'personal'];
const OUTCOMES = ['negative', 'positive', 'positive', 'invalid', 'withdrawn'];

export function newVisit(world, dice, number) {
  const addresses = { right: `p${number}@example.org`, wrong: `p${number}@example.orq` };

  return {
    world,
    dice,
    addresses,
    story: [],
    person: {
      ...ERIKA,
      familyName: `Nr${number}`,
      email: addresses[dice.pick(['right', 'wrong'])],
    },
    choice: chosen(dice),
    booking: undefined,
    test: undefined,
    results: [],

    /** The link that the test or booking has now, and those whose consent was withdrawn. */
    link: undefined,
    withdrawnLinks: new Set(),

    /** Who has registered which link, and which pages each was mailed. */
    phones: [],
    pages: [],

    /** Whether the person has learnt the standing result, and whether anyone saw an earlier one. */
    knows: false,
    wasSeen: false,
    wasChanged: false,
  };
}

function chosen(dice) {
  return { app: dice.pick(CHOICES), byMail: dice.chance(0.4) };
}

export const standingOf = ({ results }) => results.at(-1);
export const onTheWire = (outcome) => (outcome === 'withdrawn' ? 'pending' : outcome);
export const isAstray = ({ person, addresses }) => person.email === addresses.wrong;

const isOpen = (visit) => visit.test && !visit.isCancelled;
const hasResult = (visit) => ![undefined, 'withdrawn'].includes(standingOf(visit));
const consentOf = ({ world, choice }) => ({ ...world.form.consent, ...choice });

/** Sometimes the answer is lost, and the same request is sent again. */
async function send(visit, endpoint, body, { client = visit.world.staff, refusal } = {}) {
  const input = { params: visit.test, body };
  const first = await client.call(endpoint, input);
  if (!visit.dice.chance(0.2)) return first;

  const again = await client.ask(endpoint, input);
  if (refusal) expect(again.text).toContain(refusal);
  else expect(again.body).toEqual(first);

  return first;
}

async function lookAtLink(visit) {
  visit.link = (await visit.world.staff.read(visit.test)).link ?? undefined;
}

/** Whoever scans a link first has it. */
export async function scan(visit, link, who) {
  if (!link || visit.phones.some((phone) => phone.link === link)) return;

  const registration = await visit.world.app.register(readTestLink(link));
  visit.phones.push({ who, link, registration });
}

function show(visit, who, outcome) {
  const standing = standingOf(visit);

  if (outcome === onTheWire(standing) && who === 'owner') visit.knows = true;
  if (outcome !== 'pending' && outcome !== 'redeemed') visit.wasSeen = true;
}

export async function poll(visit, phone) {
  const { outcome } = await visit.world.app.fetchResult(phone.registration);

  show(visit, phone.who, outcome);
  return outcome;
}

export async function openPage(visit, { who, token }) {
  const body = { token, birthDate: ERIKA.birthDate };
  const answer = await visit.world.visitor.ask('POST /api/result/read', { body });
  if (answer.status !== 200) return answer.status;

  expect(answer.body.outcome).toBe(standingOf(visit));
  show(visit, who, onTheWire(answer.body.outcome));
  await scan(visit, answer.body.link, who);
  return 200;
}

async function mend(visit, changes) {
  visit.person = { ...visit.person, ...changes };

  await send(visit, 'PUT /api/tests/:id/person', { person: visit.person });
  await lookAtLink(visit);
}

function restate(visit, outcome) {
  visit.wasChanged ||= visit.wasSeen;
  visit.knows &&= outcome === standingOf(visit);
  visit.results.push(outcome);
}

/** Each event says when it can happen, and how often it does among the others. */
export const EVENTS = {
  book: {
    weight: 8,
    when: ({ booking, test }) => !booking && !test,
    async play(visit) {
      const { world, person } = visit;
      const { siteId, kind } = world.form;
      const body = {
        token: newToken(),
        siteId,
        kind,
        at: world.slot,
        person,
        consent: consentOf(visit),
      };

      const booked = await send(visit, 'POST /api/booking', body, { client: world.visitor });
      visit.booking = { ...booked, token: body.token, isAstray: isAstray(visit) };
      visit.link = booked.link ?? undefined;
      if (isAstray(visit)) await scan(visit, booked.link, 'stranger');
    },
  },

  'check in': {
    weight: 6,
    when: ({ test }) => !test,
    async play(visit) {
      const { world, dice, booking } = visit;
      const body = { ...world.form, id: newId(), consent: consentOf(visit) };

      if (booking) {
        const found = await world.staff.call('POST /api/sites/:id/find', {
          params: { id: world.form.siteId },
          body: { text: booking.code },
        });
        body.bookingId = found.bookings[0].id;

        if (dice.chance(0.5)) visit.person = { ...visit.person, email: visit.addresses.right };
        if (dice.chance(0.2)) visit.person = { ...visit.person, givenName: 'Erika Maria' };
        if (dice.chance(0.2)) visit.choice = chosen(dice);
        body.consent = consentOf(visit);
      }

      visit.test = await send(visit, 'POST /api/tests', { ...body, person: visit.person });
      await lookAtLink(visit);

      if (dice.chance(0.1)) {
        const next = { ...body, person: { ...visit.person, givenName: 'Next' } };
        expect((await world.staff.ask('POST /api/tests', { body: next })).status).toBe(409);
      }
    },
  },

  scan: {
    weight: 4,
    when: ({ link }) => link,
    play: (visit) => scan(visit, visit.link, 'owner'),
  },

  poll: {
    weight: 6,
    when: ({ phones, test }) => test && phones.length > 0,
    play: (visit) => poll(visit, visit.dice.pick(visit.phones)),
  },

  'open a page': {
    weight: 4,
    when: ({ pages }) => pages.length > 0,
    play: (visit) => openPage(visit, visit.dice.pick(visit.pages.slice(-2))),
  },

  'mend the address': {
    weight: 2,
    when: (visit) => visit.test && isAstray(visit),
    play: (visit) => mend(visit, { email: visit.addresses.right }),
  },

  'mend the name': {
    weight: 1,
    when: isOpen,
    play: (visit) => mend(visit, { givenName: `${visit.person.givenName}a` }),
  },

  save: {
    weight: 7,
    when: (visit) => isOpen(visit) && (!hasResult(visit) || visit.dice.chance(0.4)),
    async play(visit) {
      const standing = standingOf(visit) ?? 'withdrawn';
      const outcome = visit.dice.pick(OUTCOMES.filter((other) => other !== standing));
      const body = { outcome, follows: visit.results.length, reason: 'Misread' };

      await send(visit, 'POST /api/tests/:id/results', body, { refusal: 'result-changed' });
      restate(visit, outcome);
    },
  },

  'correct the sample time': {
    weight: 1,
    when: (visit) => isOpen(visit) && visit.dice.chance(0.5),
    async play(visit) {
      const sampledAt = new Date(visit.world.clock.now() - visit.story.length * 1000 - 1);

      await send(visit, 'POST /api/tests/:id/corrections', { sampledAt, why: 'Entered late' });
      if (hasResult(visit)) visit.results.push(standingOf(visit));
    },
  },

  print: {
    weight: 10,

    // Mostly for those whose result takes no other way.
    when: (visit) => hasResult(visit) && visit.dice.chance(visit.link || visit.wasSeen ? 0.02 : 1),
    async play(visit) {
      const params = { ...visit.test, paper: 'certificate' };

      await visit.world.staff.call('GET /api/tests/:id/papers/:paper', { params });
      visit.wasSeen = true;
    },
  },

  'hand over': {
    weight: 1,
    when: hasResult,
    async play(visit) {
      const body = { handover: visit.dice.pick(['paper', 'phone']), number: visit.results.length };

      await send(visit, 'POST /api/tests/:id/handover', body);
      show(visit, 'owner', standingOf(visit));
    },
  },

  'mail by hand': {
    weight: 1,
    when: hasResult,
    async play({ world, test, choice }) {
      const { status } = await world.staff.ask('POST /api/tests/:id/mail', { params: test });

      expect(status).toBe(choice.byMail ? 200 : 409);
    },
  },

  'withdraw consent': {
    weight: 1,
    when: (visit) => isOpen(visit) && (visit.link || visit.choice.byMail),
    async play(visit) {
      await send(visit, 'DELETE /api/tests/:id/consent', undefined, { refusal: 'no-consent' });

      if (visit.link) visit.withdrawnLinks.add(visit.link);
      Object.assign(visit, { link: undefined, choice: { app: 'none', byMail: false } });
    },
  },

  'change consent': {
    weight: 1,
    when: isOpen,
    async play(visit) {
      visit.choice = chosen(visit.dice);

      await send(visit, 'PUT /api/tests/:id/consent', { consent: consentOf(visit) });
      await lookAtLink(visit);
    },
  },

  'give the slip to a stranger, and replace it': {
    weight: 1,
    when: (visit) => isOpen(visit) && visit.link && visit.dice.chance(0.5),
    async play(visit) {
      await scan(visit, visit.link, 'stranger');
      await poll(visit, visit.phones.at(-1));

      const { codeNumber } = await visit.world.staff.read(visit.test);
      await send(visit, 'POST /api/tests/:id/code', { follows: codeNumber });
      await lookAtLink(visit);
    },
  },

  cancel: {
    weight: 1,
    when: (visit) => isOpen(visit) && !hasResult(visit) && visit.dice.chance(0.2),
    async play(visit) {
      await send(visit, 'POST /api/tests/:id/cancel', { why: 'Left' });
      Object.assign(visit, { isCancelled: true, link: undefined });
    },
  },
};

export async function play(visit, name) {
  visit.story.push(name);

  try {
    await EVENTS[name].play(visit);
  } catch (error) {
    throw new Error(`${visit.story.join(', ')}: ${error.message}`, { cause: error });
  }
}

export function playAny(visit) {
  const possible = Object.entries(EVENTS).filter(([, { when }]) => when(visit));
  const lots = possible.flatMap(([name, { weight }]) => Array(weight).fill(name));

  return lots.length > 0 ? play(visit, visit.dice.pick(lots)) : undefined;
}
