import { expect, test } from 'vitest';
import { systemClock } from '#platform/base/clock.ts';
import { befund, befundUp } from '../../support/command.ts';
import { joinHotline } from '../../support/hotline.ts';
import { accept, portalClient } from '../../support/portal.ts';
import { newStorage } from '../../support/storage.ts';

async function setUp(args) {
  const storage = await newStorage();
  const { endpoints, printed } = await befundUp(storage, args);

  return {
    printed,
    network: { endpoints, clock: systemClock },
    run: (...words) => befund(words, { storage }),
  };
}

test('an operator adds and lists organisations beside the running server', async () => {
  const { network, printed, run } = await setUp();
  const add = (name, admin, ...more) =>
    run(
      'organisation',
      'add',
      name,
      '--admin',
      admin,
      '--admin-name',
      'Ada',
      '--address',
      'Kai 1',
      ...more,
    );

  const admin = await accept(
    network,
    (await add('Nord', 'ada@nord.example')).out.trim(),
    'join',
    {},
  );
  expect((await admin.call('GET /api/session')).organisationName).toBe('Nord');

  const [firstLink] = /http\S+join\S+/.exec(printed.out);
  await expect(accept(network, firstLink, 'found', {})).rejects.toThrow('404');

  expect(await add('Süd', 'ada', '--time-zone', 'Bayern')).toMatchObject({
    status: 1,
    err: '--time-zone must be a time zone such as Europe/Berlin.\n--admin must be an e-mail address.\n',
  });
  expect((await add('Süd', 'ada@nord.example')).err).toContain('has an account');
  expect((await run('organisation', 'list')).out).toMatch(
    /Admins\nNord .* 1 +1 +ada@nord.example\n$/,
  );
});

test('the demo prints a sign-in for the hotline, and an operator manages its accounts', async () => {
  const { network, printed, run } = await setUp(['--demo']);
  const [, email, password] = /(hotline@\S+) +(\S+)/.exec(printed.out);

  expect(printed.out).toContain(`${network.endpoints.portal}/hotline`);
  await portalClient(network).call('POST /hotline/api/session', { body: { email, password } });

  const added = await run('hotline', 'add', 'ole@amt.example', '--name', 'Ole', '--events');
  const ole = await joinHotline(network, added.out.trim());
  expect((await ole.issue('EVENT')).status).toBe(200);

  await run('hotline', 'revoke', 'ole@amt.example');
  expect((await ole.issue('EVENT')).status).toBe(401);
  expect((await run('hotline', 'list')).out).toMatch(/ole@amt.example +TEST, EVENT +revoked +1\n/);
  expect((await run('hotline', 'add', 'ole', '--name', 'Ole')).err).toContain('an e-mail address');
});
