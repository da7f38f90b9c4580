import { codeFor, PASSWORD, portalClient, tokenOf } from './portal.ts';

/** A member of the hotline's staff, signed in through their one-time link. */
export async function hotlineStaff(network, changes = {}) {
  const account = {
    name: 'Hanna Haas',
    email: 'hanna@amt.example',
    types: ['TEST', 'EVENT'],
    ...changes,
  };
  const client = await joinHotline(network, await network.installation.hotline.addAccount(account));

  return Object.assign(client, account);
}

export async function joinHotline(network, link) {
  const client = portalClient(network);
  const token = tokenOf(link);
  const { codeSecret } = await client.call('POST /hotline/api/invitation/read', {
    body: { token },
  });

  const body = { token, password: PASSWORD, code: codeFor(codeSecret, network.clock) };
  await client.call('POST /hotline/api/invitation/join', { body });

  const issue = (type) => client.ask('POST /hotline/api/tele-tans', { body: { type } });
  return Object.assign(client, { codeSecret, issue });
}
