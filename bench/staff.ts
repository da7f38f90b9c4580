/** A staff member who is signed in to the portal's API. */

import { randomUUID } from 'node:crypto';
import { TOTP } from 'otpauth';
import { askJson } from './json.ts';

export interface Staff {
  organisationId: string;
  siteId: string;

  /** A GET, or with a body a POST. Fails on an answer that is no success. */
  ask<Answer>(path: string, body?: object): Promise<Answer>;
}

export function signIn(portal: string, account: object): Promise<Staff> {
  return enter(portal, (ask) => ask('/api/session', account));
}

/** Through a one-time link. */
export function join(portal: string, link: string): Promise<Staff> {
  const token = new URL(link).hash.slice(1);

  return enter(portal, async (ask) => {
    const { codeSecret } = await ask<{ codeSecret: string }>('/api/invitation/read', { token });
    const code = new TOTP({ secret: codeSecret }).generate();

    await ask('/api/invitation/join', { token, password: randomUUID(), code });
  });
}

async function enter(
  portal: string,
  prove: (ask: Staff['ask']) => Promise<unknown>,
): Promise<Staff> {
  const jar = {};
  const ask: Staff['ask'] = (path, body) => askJson(portal + path, body, jar);

  await prove(ask);
  const session = await ask<{ organisationId: string; sites: [{ id: string }] }>('/api/session');

  return { organisationId: session.organisationId, siteId: session.sites[0].id, ask };
}
