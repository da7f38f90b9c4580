import { expect, test } from 'vitest';
import { ROLES } from '#services/centre/0-ground/actor.ts';
import { portalRoutes } from '#services/centre/routes.ts';
import { find, NASAL, openCentre } from '../../support/day.ts';
import { addColleague, ERIKA, foundCentre, portalClient } from '../../support/portal.ts';

const ALL = ROLES.join(' ');
const DAY = '2027-05-03';
const LIST = Buffer.from('Vorname;Name;Geburtsdatum\nEdda;Lorenzen;02.08.1951').toString('base64');
const SITE = { name: 'Markt', address: 'Weg 1', timeZone: 'Europe/Berlin' };

/** What the organisation under test holds. No other may ever be shown any of it. */
const SECRETS = /Mustermann|Nasal Quick|Hafenkai|Testzentrum Nord|nord\.example/;

const OPEN = [
  'GET /api/installation',
  'POST /api/session',
  'POST /api/invitation/read',
  'POST /api/invitation/join',
  'POST /api/invitation/found',
  'POST /api/password-reset',
  'POST /api/password-reset/read',
  'POST /api/password-reset/finish',
  'GET /api/wording/:language',
  'GET /api/organisations/:id/wording/:language',
  'GET /api/booking/sites/:id',
  'POST /api/booking',
  'POST /api/booking/read',
  'POST /api/booking/cancel',
  'POST /api/result/read',
  'POST /api/result/certificate',
];

const site = (more) => (has) => ({ params: { id: has.staff.siteId }, ...more });
const aTest = (more, params) => async (has) => ({
  params: { ...(await has.test()), ...params },
  ...more,
});
const records = async (has) => ({ body: { testIds: [(await has.test()).id], bookingIds: [] } });
const period = (has) => ({ query: { from: DAY, until: DAY, siteId: has.staff.siteId } });

/**
 * Each route, the roles that it admits, and its input. An input that is a function names something
 * of one organisation, made anew for each call. A number is the status that the admitted get,
 * where the input alone cannot earn a 200.
 */
const TABLE = [
  ['GET /api/session', ALL],
  ['GET /api/account', ALL],
  ['POST /api/account/authenticator-secret', ALL],
  ['PUT /api/account/password', ALL, { body: {} }, 400],
  ['PUT /api/account/authenticator', ALL, { body: {} }, 400],
  ['POST /api/account/recovery-codes', ALL, { body: {} }, 400],

  ['GET /api/staff', 'admin'],
  ['POST /api/staff', 'admin', (has) => ({ body: has.member() })],
  [
    'PUT /api/staff/:id',
    'admin',
    async (has) => ({ params: await has.colleague(), body: { ...has.member(), active: true } }),
  ],
  [
    'POST /api/staff/:id/reset',
    'admin',
    async (has) => ({ params: await has.colleague(), body: {} }),
  ],

  ['GET /api/first-hour', 'admin'],
  ['GET /api/organisation', 'admin'],
  ['PUT /api/organisation', 'admin', { body: {} }, 400],
  ['GET /api/sites', 'admin'],
  ['POST /api/sites', 'admin', (has) => ({ body: { ...SITE, kitIds: [has.kit.id] } })],
  ['PUT /api/sites/:id', 'admin', async (has) => ({ params: await has.site(), body: SITE })],
  ['GET /api/kits', 'admin'],
  ['POST /api/kits', 'admin', { body: { ...NASAL, code: 'AT2/22', name: 'Another' } }],
  ['PUT /api/kits/:id', 'admin', (has) => ({ params: has.kit, body: NASAL })],

  ['GET /api/sites/:id/offer', 'desk', site()],
  ['GET /api/sites/:id/board', 'desk lab', site()],
  ['POST /api/sites/:id/find', 'desk lab', site({ body: { text: 'Mustermann' } })],
  ['POST /api/sites/:id/expected', 'desk', site({ body: { day: DAY } })],
  ['POST /api/sites/:id/lists/preview', 'desk', site({ body: { file: LIST } })],
  ['POST /api/sites/:id/lists', 'desk', site({ body: { file: LIST, day: DAY } })],
  ['GET /api/bookings/:id', 'desk', async (has) => ({ params: await has.booking() })],
  ['DELETE /api/bookings/:id', 'desk', async (has) => ({ params: await has.booking() })],

  ['POST /api/tests', 'desk', async (has) => ({ body: await has.staff.newTest() })],
  ['GET /api/tests/:id', 'desk lab admin', aTest()],
  ['GET /api/tests/:id/summary', 'desk lab admin', aTest()],
  ['PUT /api/tests/:id/person', 'desk admin', aTest({ body: { person: ERIKA } })],
  [
    'POST /api/tests/:id/corrections',
    'desk lab admin',
    aTest({ body: { reason: 'contact', why: 'Slip' } }),
  ],
  [
    'POST /api/tests/:id/cancel',
    'desk lab admin',
    async (has) => ({ params: await has.staff.register(), body: { why: 'Left' } }),
  ],
  ['POST /api/tests/:id/code', 'desk', aTest({ body: { follows: 0 } })],
  ['POST /api/tests/:id/resend', 'lab', aTest()],
  ['POST /api/tests/:id/handover', 'desk lab', aTest({ body: { handover: 'paper', number: 1 } })],
  [
    'PUT /api/tests/:id/consent',
    'desk',
    async (has) => aTest({ body: { consent: (await has.staff.newTest()).consent } })(has),
  ],
  ['DELETE /api/tests/:id/consent', 'desk admin', aTest()],
  [
    'PUT /api/tests/:id/barcode',
    'desk lab',
    async (has) => aTest({ body: { barcode: `K${has.next()}` } })(has),
  ],
  [
    'POST /api/tests/:id/results',
    'lab',
    aTest({ body: { outcome: 'invalid', follows: 1, reason: 'No line' } }),
  ],
  ['GET /api/tests/:id/papers/:paper', 'desk lab', aTest({}, { paper: 'label' })],
  ['POST /api/tests/:id/mail', 'desk lab', aTest()],
  ['GET /api/sites/:id/tasks', 'desk lab', site()],
  [
    'POST /api/tasks/:id/close',
    'desk lab',
    async (has) => ({ params: await has.task(), body: { handover: 'phone' } }),
  ],

  ['GET /api/reports', 'reporting'],
  ['GET /api/reports/backlog', 'reporting'],
  ['GET /api/sites/:id/open-reports', 'reporting', site()],
  [
    'GET /api/reports/:id/files/:format',
    'reporting',
    async (has) => ({ params: { ...(await has.report()), format: 'csv' } }),
  ],
  [
    'POST /api/reports/sent',
    'reporting',
    async (has) => ({
      body: { reportIds: [(await has.report()).id], way: 'fax', recipient: 'Amt' },
    }),
  ],
  [
    'POST /api/reports/:id/dismiss',
    'reporting',
    async (has) => ({ params: await has.report() }),
    409,
  ],
  ['GET /api/counts', 'reporting billing admin', period],
  ['GET /api/counts/export', 'reporting billing', period],

  ['GET /api/log', 'admin'],
  ['GET /api/log/check', 'admin'],
  ['GET /api/wording/:language/versions', 'admin', { params: { language: 'tr' } }],
  [
    'POST /api/wording/:language/versions',
    'admin',
    { params: { language: 'tr' }, body: { follows: 0, texts: null } },
  ],
  ['POST /api/people/find', 'admin', { body: { name: 'Mustermann', birthDate: ERIKA.birthDate } }],
  ['POST /api/people/export', 'admin', records],
  ['POST /api/people/erase', 'admin', records],

  ['DELETE /api/session', ALL],
];

async function holdingsOf({ staff, visitor, kit }) {
  let count = 0;

  const next = () => ++count;
  const member = () => ({
    name: 'Kim',
    email: `k${next()}@nord.example`,
    roles: ['lab'],
    siteIds: [staff.siteId],
  });

  async function finished(outcome = 'negative') {
    const { id } = await staff.register({
      person: { email: 'erika@example.org' },
      consent: { byMail: true },
    });
    await staff.save({ id }, outcome);

    return { id };
  }

  return {
    staff,
    kit,
    next,
    member,
    test: finished,
    site: () => staff.call('POST /api/sites', { body: { ...SITE, address: 'Hafenkai 2' } }),

    async colleague() {
      const body = member();
      await staff.call('POST /api/staff', { body });

      return (await staff.call('GET /api/staff')).find(({ email }) => email === body.email);
    },

    async booking() {
      const { code } = await visitor.book({ person: { email: `v${next()}@example.org` } });

      return (await find(staff, code)).bookings[0];
    },

    async task() {
      await staff.save(await staff.register({ app: 'none' }), 'positive');

      return (await staff.tasks())[0];
    },

    async report() {
      await finished('positive');

      return (await staff.call('GET /api/reports')).reports[0];
    },
  };
}

test('the table names every route, and only the open ones lack roles', () => {
  const guarded = Object.keys(portalRoutes).filter((endpoint) => portalRoutes[endpoint].roles);

  expect(guarded.sort()).toEqual(TABLE.map(([endpoint]) => endpoint).sort());
  expect(
    Object.keys(portalRoutes)
      .filter((endpoint) => !guarded.includes(endpoint))
      .sort(),
  ).toEqual(OPEN.toSorted());
});

test('every route answers each role, a stranger and another organisation as it should (C1)', async () => {
  const centre = await openCentre();
  const { network, staff } = centre;
  const has = await holdingsOf(centre);

  const stranger = portalClient(network, 'befund-session=made-up');
  const rival = await foundCentre(network, { name: 'Süd', email: 'sam@sued.example' });
  const members = await Promise.all(ROLES.map((role) => addColleague(network, staff, [role])));

  for (const [endpoint, roles, input = {}, admitted = 200] of TABLE) {
    const isOwned = typeof input === 'function';
    const fresh = async () => (isOwned ? input(has) : input);
    const untouched = await fresh();

    expect
      .soft((await stranger.ask(endpoint, untouched)).status, `${endpoint}, stranger`)
      .toBe(401);

    const toRival = await rival.ask(endpoint, untouched);
    expect.soft(toRival.status, `${endpoint}, other organisation`).toBe(isOwned ? 404 : admitted);
    expect.soft(toRival.text, `${endpoint}, other organisation`).not.toMatch(SECRETS);

    for (const [index, role] of ROLES.entries()) {
      const isAdmitted = roles.split(' ').includes(role);
      const { status } = await members[index].ask(endpoint, isAdmitted ? await fresh() : untouched);

      expect.soft(status, `${endpoint}, ${role}`).toBe(isAdmitted ? admitted : 403);
    }
  }
});
