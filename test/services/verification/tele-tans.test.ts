import { generateKeyPairSync } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SignJWT } from 'jose';
import { expect, test } from 'vitest';
import { days, hours } from '#protocol/lib/time.ts';
import { startNetwork } from '../../support/network.ts';
import { scratchFolder } from '../../support/storage.ts';

const [hotline, stranger] = [1, 2].map(() => generateKeyPairSync('rsa', { modulusLength: 2048 }));

async function setUp(settings) {
  const file = join(scratchFolder(), 'hotline.pem');
  writeFileSync(file, hotline.publicKey.export({ type: 'spki', format: 'pem' }));

  const network = await startNetwork({
    settings: { 'verification.hotlineKey': file, ...settings },
  });
  const internal = await network.internal();

  async function issue(role, type, keys = hotline) {
    const jwt = await new SignJWT({ realm_access: { roles: [role] } })
      .setProtectedHeader({ alg: 'RS256' })
      .sign(keys.privateKey);
    const headers = { authorization: `Bearer ${jwt}`, ...(type && { 'x-cwa-teletan-type': type }) };

    return internal('/version/v1/tan/teletan', undefined, { headers });
  }

  return { network, app: network.app, internal, issue };
}

test.each([
  ['TEST', 'c19hotline'],
  ['EVENT', 'c19hotline_event'],
])(
  'a %s teleTAN registers once, counts as positive and earns a TAN of its type',
  async (type, role) => {
    const { app, internal, issue } = await setUp();
    const { value } = (await issue(role, type)).body;

    const registration = await app.registerTeleTan(value);
    await expect(app.registerTeleTan(value)).rejects.toMatchObject({ status: 400 });
    expect((await app.fetchResult(registration)).outcome).toBe('positive');
    expect(
      (await internal('/version/v1/testresult', { registrationToken: registration.token })).status,
    ).toBe(403);

    const spent = await internal('/version/v1/tan/verify', {
      tan: await app.requestTan(registration),
    });
    expect([spent.status, spent.headers['x-cwa-teletan-type']]).toEqual([200, type]);
  },
);

test('a teleTAN lasts an hour, or two days for an event', async () => {
  const { network, app, issue } = await setUp();
  const values = [];
  for (const type of ['TEST', 'EVENT', 'EVENT'])
    values.push((await issue('c19hotline_event', type)).body.value);

  network.clock.advance(hours(1));
  await expect(app.registerTeleTan(values[0])).rejects.toMatchObject({ status: 400 });
  await app.registerTeleTan(values[1]);

  network.clock.advance(days(2));
  await expect(app.registerTeleTan(values[2])).rejects.toMatchObject({ status: 400 });
});

test('a teleTAN needs a rightly signed JWT with the role for its type', async () => {
  const { internal, issue } = await setUp();

  expect((await internal('/version/v1/tan/teletan')).status).toBe(400);
  expect((await issue('c19hotline', undefined, stranger)).status).toBe(401);
  expect((await issue('c19hotline', 'EVENT')).status).toBe(401);
  expect((await issue('c19healthauthority')).status).toBe(401);
  expect((await issue('c19healthauthority', 'TEST')).status).toBe(201);
});

test("without the hotline's key, no JWT is believed", async () => {
  const { issue } = await setUp({ 'verification.hotlineKey': undefined });

  expect((await issue('c19hotline')).status).toBe(401);
});

test('all callers together get a limited number in any hour', async () => {
  const { network, issue } = await setUp({ 'verification.teleTansPerHour': 3 });

  const answers = await Promise.all(Array.from({ length: 5 }, () => issue('c19hotline')));
  expect(answers.map(({ status }) => status).sort()).toEqual([201, 201, 201, 429, 429]);

  network.clock.advance(hours(1));
  expect((await issue('c19hotline')).status).toBe(201);
});
