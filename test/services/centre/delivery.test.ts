import { execFileSync, spawnSync } from 'node:child_process';
import { createPrivateKey } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readTestLink } from '#protocol/index.ts';
import { minutes, toUnixSeconds } from '#protocol/lib/time.ts';
import { startNetwork } from '../../support/network.ts';
import { foundCentre, signInAgain } from '../../support/portal.ts';
import { otherOperator } from '../../support/relay.ts';

async function setUp(settings = () => ({})) {
  const operator = await otherOperator();
  const network = await startNetwork({ settings: { ...operator.settings, ...settings(operator) } });
  const staff = await foundCentre(network);
  const registered = await staff.register();
  const registration = await operator.network.app.register(registered.code);

  return {
    operator,
    network,
    staff,
    registered,
    onPhone: async () => (await operator.network.app.fetchResult(registration)).outcome,
    states: async (reader = staff) =>
      (await reader.read(registered)).results.map(({ delivery }) => delivery?.state),

    /** Lets every pause between retries pass, `rounds` times. */
    async retry(rounds = 1) {
      for (let round = 0; round < rounds; round++) {
        network.clock.advance(minutes(10));
        await staff.call('GET /api/session');
        await network.drain();
      }
    },
  };
}

test('an upload holds id, result, sample time and lab id, and nothing else', async () => {
  const { operator, network, staff, registered, onPhone } = await setUp();
  const sc = toUnixSeconds(network.clock.now());

  network.clock.advance(minutes(15));
  await staff.save(registered, 'negative');
  await network.drain();

  expect(operator.calls).toEqual([
    {
      path: '/api/v1/quicktest/results',
      body: {
        testResults: [{ id: registered.code.id, result: 6, sc }],
        labId: expect.stringMatching(/^\w{20}$/),
      },
    },
    { path: '/api/v1/receipts', body: { ids: [registered.code.registrationKey] } },
  ]);
  expect(await onPhone()).toBe('negative');
});

test('one connection carries a whole transfer, and is closed when it ends', async () => {
  const { operator, network, staff } = await setUp();

  for (const kind of ['antigen', 'rapid-pcr', 'antigen'])
    await staff.save(await staff.register({ kind }), 'negative');
  await network.drain();

  expect(
    operator
      .uploads()
      .map(({ body }) => body.testResults.length)
      .sort(),
  ).toEqual([1, 2]);
  expect(operator.connections).toBe(1);
  await expect.poll(() => operator.open).toBe(0);
});

test('a transfer ends although results keep coming, and the next one takes them', async () => {
  const { operator, network, staff, registered } = await setUp();
  const later = await staff.register();
  const stateOf = async (test) => (await staff.read(test)).latest.delivery.state;

  operator.mode = async () => {
    operator.mode = 'pass';
    network.clock.advance(1);
    await staff.save(later, 'negative');

    return 'pass';
  };

  await staff.save(registered, 'negative');
  await network.drain();
  expect([await stateOf(registered), await stateOf(later)]).toEqual(['delivered', 'queued']);

  await network.drain();
  expect(await stateOf(later)).toBe('delivered');
});

test('with the result server down and then back, a result is delivered once, across a restart', async () => {
  const { operator, network, staff, registered, onPhone, states, retry } = await setUp();

  await operator.goDown();
  await staff.save(registered, 'positive');
  await retry(2);
  expect((await staff.read(registered)).latest.delivery).toEqual({
    state: 'queued',
    attempts: 2,
    isFailing: true,
  });

  const restarted = await network.restart();
  await operator.comeBack();

  for (let round = 0; round < 3; round++) {
    restarted.clock.advance(minutes(10));
    await restarted.drain();
  }

  expect(operator.uploads()).toHaveLength(1);
  expect(await onPhone()).toBe('positive');
  expect(await states(await signInAgain(restarted, staff))).toEqual(['delivered']);
});

test.each([3, 5])(
  'with the result server down for good, %i retries end in a task',
  async (retries) => {
    const { operator, network, staff, registered, states, retry } = await setUp(() => ({
      'centre.uploadRetries': retries,
    }));
    operator.mode = 503;

    await staff.save(registered, 'negative');
    await network.drain();
    await network.drain();
    expect(operator.calls).toHaveLength(1);

    await retry(retries - 1);
    expect(await staff.tasks()).toEqual([]);

    await retry(4);
    expect(operator.uploads()).toHaveLength(1 + retries);
    expect(await states()).toEqual(['failed']);

    const [task, ...others] = await staff.tasks();
    expect([task.kind, task.test.id, others]).toEqual(['delivery-failed', registered.id, []]);

    const close = () =>
      staff.ask('POST /api/tasks/:id/close', {
        params: { id: task.id },
        body: { handover: 'phone' },
      });
    expect([(await close()).status, (await close()).status]).toEqual([200, 409]);
    expect(await staff.tasks()).toEqual([]);
  },
);

describe('when it cannot know whether an upload arrived, the centre asks', () => {
  test.each([
    ['lose-answer', ['results', 'result']],
    ['lose-request', ['results', 'result', 'results']],
    [502, ['results', 'result', 'results']],
  ])('%s', async (mode, expected) => {
    const { operator, network, staff, registered, onPhone, states, retry } = await setUp();

    operator.mode = mode;
    await staff.save(registered, 'negative');
    await network.drain();
    operator.mode = 'pass';
    await retry(3);

    const asked = operator.calls.map(({ path }) => path.split('/').at(-1));
    expect(asked.filter((name) => name !== 'receipts')).toEqual(expected);
    expect([await onPhone(), await states()]).toEqual(['negative', ['delivered']]);
  });

  test('and sends nothing while the question goes unanswered', async () => {
    const { operator, staff, registered, retry } = await setUp();

    operator.mode = 'lose-answer';
    await staff.save(registered, 'negative');
    await retry(9);

    expect(operator.uploads()).toHaveLength(1);
    expect(await staff.tasks()).toHaveLength(1);
  });
});

test('a result that is refused does not sink the others of its batch', async () => {
  const { operator, staff, registered, states, retry } = await setUp();
  const poisoned = await staff.register();
  operator.mode = ({ body }) =>
    body.testResults?.some(({ id }) => id === poisoned.code.id) ? 400 : 'pass';

  await staff.save(poisoned, 'negative');
  await staff.save(registered, 'negative');
  await retry(7);

  expect(await states()).toEqual(['delivered']);
  expect((await staff.tasks()).map((task) => task.test.id)).toEqual([poisoned.id]);
});

test('saving a result does not wait for an upload that hangs', async () => {
  const { operator, network, staff, registered } = await setUp();
  let release;
  operator.mode = () =>
    new Promise((resolve) => {
      release = resolve;
    });

  await staff.save(registered, 'negative');
  const draining = network.drain();
  await expect.poll(() => release).toBeDefined();

  await staff.save(registered, 'positive', { follows: 1, reason: 'Misread' });
  operator.mode = 'pass';
  release('pass');
  await draining;

  expect(operator.uploads().map(({ body }) => body.testResults[0].result)).toEqual([6, 7]);
});

test('a code that is replaced while its upload is on the way is ended, and the new one gets the result', async () => {
  const { operator, network, staff, registered, onPhone } = await setUp();
  const { app } = operator.network;

  operator.mode = async () => {
    operator.mode = 'pass';
    await staff.call('POST /api/tests/:id/code', { params: registered, body: { follows: 0 } });

    return 'pass';
  };

  await staff.save(registered, 'positive');
  await network.drain();

  const renewed = await app.register(readTestLink((await staff.read(registered)).link));
  expect([await onPhone(), (await app.fetchResult(renewed)).outcome]).toEqual([
    'redeemed',
    'positive',
  ]);
});

test('a correction replaces a result that is still queued', async () => {
  const { operator, network, staff, registered, states } = await setUp();

  await staff.save(registered, 'positive');
  await staff.save(registered, 'negative', { follows: 1, reason: 'Wrong button' });
  await network.drain();

  expect(operator.uploads().map(({ body }) => body.testResults[0].result)).toEqual([6]);
  expect(await states()).toEqual(['cancelled', 'delivered']);
});

describe('consent', () => {
  const withdraw = (staff, { id }) =>
    staff.call('DELETE /api/tests/:id/consent', { params: { id } });

  test('nothing is uploaded without it, and its withdrawal stops what is queued', async () => {
    const { operator, staff, registered, states, retry } = await setUp();

    await staff.save(await staff.register({ app: 'none' }), 'positive');
    await staff.save(registered, 'positive');
    await withdraw(staff, registered);
    await retry(2);

    expect(operator.connections).toBe(0);
    expect(await states()).toEqual(['cancelled']);
    expect(await staff.read(registered)).toMatchObject({
      link: null,
      consent: { withdrawn: { by: 'Ada Admin' } },
    });
  });

  test('a correction after its withdrawal becomes a task, because the phone shows the old result', async () => {
    const { operator, network, staff, registered } = await setUp();

    await staff.save(registered, 'negative');
    await network.drain();
    await withdraw(staff, registered);
    expect(await staff.tasks()).toEqual([]);

    const calls = operator.calls.length;
    await staff.save(registered, 'positive', { follows: 1, reason: 'Faint line' });
    await network.drain();

    expect(operator.calls).toHaveLength(calls);
    expect(await staff.tasks()).toMatchObject([{ kind: 'consent-withdrawn' }]);
  });
});

describe("another operator's certificate", () => {
  const hasOpenssl = spawnSync('openssl', ['version']).status === 0;

  const encryptedPem =
    (passphrase) =>
    ({ folder, partner }) => {
      const key = createPrivateKey(partner.tls.key).export({
        type: 'pkcs8',
        format: 'pem',
        cipher: 'aes-256-cbc',
        passphrase: 'geheim',
      });
      const both = `\uFEFF${key}${partner.tls.cert}`.replaceAll('\n', ' \r\n  ');
      writeFileSync(join(folder, 'both.pem'), both);

      return {
        'centre.resultServerCert': join(folder, 'both.pem'),
        'centre.resultServerKey': undefined,
        'centre.resultServerPassphrase': passphrase,
      };
    };

  const pkcs12 = ({ folder }) => {
    const files = ['-in', 'cert.pem', '-inkey', 'key.pem', '-out', 'client.p12'];
    execFileSync('openssl', ['pkcs12', '-export', ...files, '-passout', 'pass:geheim'], {
      cwd: folder,
    });

    return {
      'centre.resultServerCert': undefined,
      'centre.resultServerKey': undefined,
      'centre.resultServerPfx': join(folder, 'client.p12'),
      'centre.resultServerPassphrase': 'geheim',
    };
  };

  async function deliveredWith(settings) {
    const { network, staff, registered, onPhone } = await setUp(settings);

    await staff.save(registered, 'negative');
    await network.drain();
    return onPhone();
  }

  test('works as encrypted PEM, saved as Windows saves it', async () => {
    expect(await deliveredWith(encryptedPem('geheim'))).toBe('negative');
  });

  test.skipIf(!hasOpenssl)('works as PKCS#12', async () => {
    expect(await deliveredWith(pkcs12)).toBe('negative');
  });

  test('stops the start if its passphrase is wrong', async () => {
    await expect(setUp(encryptedPem('falsch'))).rejects.toThrow(/passphrase .* wrong/);
  });
});
