import { newToken } from '#services/centre/0-ground/fields.ts';
import { testClock } from './clock.ts';
import { mailsIn } from './mail.ts';
import { startNetwork } from './network.ts';
import { ERIKA, foundCentre, portalClient, tokenOf } from './portal.ts';

/** A Monday, 08:00 in Lübeck. */
export const MORNING = new Date('2027-05-03T06:00:00Z');

export const NASAL = {
  code: 'AT116/21',
  name: 'Nasal Quick',
  kind: 'antigen',
  euId: '1468',
  minutes: 20,
  lots: [
    { number: 'L-1', expiresOn: '2090-01-31' },
    { number: 'L-0', expiresOn: '2020-01-31' },
  ],
};

export const ALL_WEEK = [1, 2, 3, 4, 5, 6, 7].map((weekday) => ({
  weekday,
  from: '00:00',
  until: '24:00',
}));

/** A centre with one kit, whose site takes two bookings a slot around the clock. */
export async function openCentre({ site, ...options } = {}) {
  const clock = options.live ? undefined : testClock({ start: MORNING });
  const network = await startNetwork({ clock, ...options });
  const staff = await foundCentre(network);

  const kit = await staff.call('POST /api/kits', { body: NASAL });
  await changeSite(staff, { hours: ALL_WEEK, slotCapacity: 2, kitIds: [kit.id], ...site });

  return { network, staff, kit, visitor: visitorOf(network, staff) };
}

export async function changeSite(admin, changes) {
  const site = (await admin.call('GET /api/sites')).find(({ id }) => id === admin.siteId);

  return admin.call('PUT /api/sites/:id', { params: site, body: { ...site, ...changes } });
}

/** Someone without a sign-in, at the site of `staff`. */
export function visitorOf(network, staff) {
  const client = portalClient(network);
  const offer = () => client.call('GET /api/booking/sites/:id', { params: { id: staff.siteId } });

  async function newBooking({ person, app, consent, ...changes } = {}) {
    return {
      token: newToken(),
      siteId: staff.siteId,
      at: (await offer()).slots.find(({ isFree }) => isFree).at,
      kind: 'antigen',
      person: { ...ERIKA, email: 'erika@example.org', ...person },
      consent: (await staff.newTest({ app, consent })).consent,
      ...changes,
    };
  }

  return Object.assign(client, {
    offer,
    newBooking,

    async book(changes) {
      const body = await newBooking(changes);

      return { ...(await client.call('POST /api/booking', { body })), token: body.token };
    },
  });
}

export function find(staff, text) {
  return staff.call('POST /api/sites/:id/find', { params: { id: staff.siteId }, body: { text } });
}

/** Scans a booking's code, and starts its test with the consent that was given online. */
export async function checkIn(staff, { code }, changes = {}) {
  const [{ id }] = (await find(staff, code)).bookings;
  const { person } = await staff.call('GET /api/bookings/:id', { params: { id } });
  const body = {
    ...(await staff.newTest({ person })),
    bookingId: id,
    consent: undefined,
    ...changes,
  };

  return staff.read(await staff.call('POST /api/tests', { body }));
}

/** The tokens of the result pages that were mailed, the oldest first. */
export async function mailedPages(network) {
  await network.drain();
  const links = (await mailsIn(network)).flatMap((mail) => mail.links);

  return links.filter((link) => link.includes('/result#')).map(tokenOf);
}
