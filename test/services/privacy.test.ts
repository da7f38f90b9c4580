import { expect, test } from 'vitest';
import { send } from '../support/http.ts';
import { startNetwork } from '../support/network.ts';
import { foundCentre, PASSWORD } from '../support/portal.ts';
import { foundIn, storedBytes } from '../support/storage.ts';

test("no name, id or token stands in any server's data or logs", async () => {
  const network = await startNetwork();
  const staff = await foundCentre(network);
  const registered = await staff.register({ person: { street: 'Heidestraße 17' } });
  const { code } = registered;

  const registration = await network.app.register(code);
  await staff.save(registered, 'positive');
  await network.drain();
  const tan = await network.app.requestTan(registration);

  await send(`${network.endpoints.public}/version/v1/${registration.token}`, { body: code });
  await send(`${network.endpoints.public}/version/v1/tan`, { body: `{"${code.id}` });

  const secrets = [
    ...['Erika', 'Mustermann', '1990-12-23', 'Heidestraße'],
    ...[code.id, code.registrationKey, code.salt, code.reference, registration.token, tan],
    ...['Ada Admin', staff.email, staff.codeSecret, PASSWORD, staff.cookie.split('=')[1]],
  ];

  for (const service of ['results', 'verification', 'centre']) {
    const stored = await storedBytes(network.storage, service);

    // The centre keeps the text of its privacy notice, in which the bare word occurs.
    const outcome = service === 'centre' ? '"positive"' : 'positive';

    expect(stored.includes(service), 'the search reads real data').toBe(true);
    expect(foundIn(stored, [...secrets, outcome]), service).toEqual([]);
  }

  const logs = Buffer.from(network.logs.join(''));
  expect(logs.includes('/version/v1/tan')).toBe(true);
  expect(
    foundIn(logs, [...secrets, 'positive', registered.id, registered.sampleId, '127.0.0.1']),
  ).toEqual([]);
});

test('each listener describes its routes, and says which need a sign-in', async () => {
  const network = await startNetwork();
  const { tls } = await network.partner();

  for (const name of ['portal', 'public', 'partner', 'internal']) {
    const base = network.endpoints[name];
    const { body: document } = await send(`${base}/openapi.json`, { method: 'GET', tls });
    expect(Object.keys(document.paths).length, name).toBeGreaterThan(2);

    for (const [path, methods] of Object.entries(document.paths)) {
      for (const [method, { security }] of Object.entries(methods)) {
        const url = base + path.replace(/\{\w+\}/g, 'x');
        const { status } = await send(url, { method: method.toUpperCase(), tls: { ca: tls.ca } });

        expect(status === 401, `${method} ${path}`).toBe(security !== undefined);
        expect(status, `${method} ${path}`).toBeLessThan(500);
      }
    }
  }
});
