import { TOTP } from 'otpauth';
import { readTestLink } from '#protocol/index.ts';
import { urlOf } from '#staff/0-requests/request.ts';
import { send } from './http.ts';

export const PASSWORD = 'vier grüne Pferde';
export const ERIKA = { givenName: 'Erika', familyName: 'Mustermann', birthDate: '1990-12-23' };

/** A browser's view of the portal's API: it keeps the cookie. `ask` gives any answer, `call` a 200. */
export function portalClient(network, cookie) {
  const client = {
    cookie,

    async ask(endpoint, { headers, body, ...parts } = {}) {
      const [method, path] = endpoint.split(' ');
      const url = network.endpoints.portal + urlOf(path, parts);
      const withCookie = { ...(client.cookie && { cookie: client.cookie }), ...headers };

      const answer = await send(url, { method, body, headers: withCookie });
      client.cookie = answer.headers['set-cookie']?.[0].split(';')[0] ?? client.cookie;
      return answer;
    },

    async call(endpoint, input) {
      const answer = await client.ask(endpoint, input);
      if (answer.status !== 200) throw new Error(`${endpoint}: ${answer.status} ${answer.text}`);

      return answer.body ?? answer.bytes;
    },
  };

  return client;
}

export function codeFor(secret, clock) {
  return new TOTP({ secret }).generate({ timestamp: clock.now().getTime() });
}

export function tokenOf(link) {
  return new URL(link).hash.slice(1);
}

/** Founds an organisation through its one-time link, and returns its admin, who has every role. */
export async function foundCentre(
  network,
  { name = 'Testzentrum Nord', email = 'ada@nord.example', link } = {},
) {
  link ??= await network.installation.centre.inviteFounder();
  const site = { name: 'Hafen', address: 'Kai 1, 23552 Lübeck', timeZone: 'Europe/Berlin' };

  return accept(network, link, 'found', { organisationName: name, site, name: 'Ada Admin', email });
}

/** The same for a process, through the last such link that it printed. */
export function foundCentreFrom(printed, endpoints) {
  const link = printed.match(/http\S+\/join#\w+/g).at(-1);

  return foundCentre({ endpoints, clock: { now: () => new Date() } }, { link });
}

export async function addColleague(network, admin, roles, changes = {}) {
  const email = `${roles.join('-')}@${admin.email.split('@')[1]}`;
  const member = {
    name: `Kim ${roles.join(' ')}`,
    email,
    roles,
    siteIds: [admin.siteId],
    ...changes,
  };
  const { link } = await admin.call('POST /api/staff', { body: member });

  return accept(network, link, 'join', { email: member.email });
}

export async function accept(network, link, verb, details) {
  const client = portalClient(network);
  const token = tokenOf(link);
  const { codeSecret } = await client.call('POST /api/invitation/read', { body: { token } });

  const body = { token, password: PASSWORD, code: codeFor(codeSecret, network.clock), ...details };
  const { recoveryCodes } = await client.call(`POST /api/invitation/${verb}`, { body });

  return atWork(Object.assign(client, { email: details.email, codeSecret, recoveryCodes }));
}

/** The same staff member, signed in anew: after a restart, or after the clock has moved far. */
export async function signInAgain(network, { email, codeSecret }) {
  const client = portalClient(network);
  network.clock.advance(30_000);

  const body = { email, password: PASSWORD, code: codeFor(codeSecret, network.clock) };
  await client.call('POST /api/session', { body });
  return atWork(Object.assign(client, { email, codeSecret }));
}

/** Adds the everyday steps to a client that is signed in. */
export async function atWork(client) {
  const { id, sites } = await client.call('GET /api/session');
  const siteId = sites[0].id;

  async function newTest({ app = 'personal', consent, person, ...changes } = {}) {
    const { version } = await client.call('GET /api/wording/:language', {
      params: { language: consent?.language ?? 'de' },
    });

    return {
      siteId,
      kind: 'antigen',
      person: { ...ERIKA, ...person },
      identityChecked: true,
      consent: { app, language: 'de', wordingVersion: version, noticeHandedOver: true, ...consent },
      ...changes,
    };
  }

  const read = (test) => client.call('GET /api/tests/:id', { params: { id: test.id } });

  return Object.assign(client, {
    id,
    siteId,
    newTest,
    read,
    tasks: () => client.call('GET /api/sites/:id/tasks', { params: { id: siteId } }),

    /** Returns the test, with its link as a phone reads it in `code`. */
    async register(changes) {
      const test = await read(
        await client.call('POST /api/tests', { body: await newTest(changes) }),
      );

      return { ...test, code: test.link && readTestLink(test.link) };
    },

    save: (test, outcome, more = {}) =>
      client.call('POST /api/tests/:id/results', {
        params: { id: test.id },
        body: { outcome, follows: 0, ...more },
      }),
  });
}
