import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { createAppClient, createSecret, createWarningsClient } from '#client/index.ts';
import { parseKeyring } from '#platform/encryption/keyring.ts';
import { createLabLink, createTestLink } from '#protocol/index.ts';
import { days, hours } from '#protocol/lib/time.ts';
import { TOKEN_PATTERN } from '#protocol/verification/tokens.ts';
import { send } from '../../support/http.ts';
import { foundIn, openDatabase } from '../../support/storage.ts';
import { losingAnswers } from '../../support/tap.ts';
import { newReport, startWarnings } from '../../support/warnings.ts';

const LOST = { code: 'no-answer' };
const TAKEN = { code: 'already-registered' };
const newCode = () => createTestLink({ kind: 'antigen' });

async function setUp() {
  const warnings = await startWarnings();
  const { network } = warnings;
  const url = network.endpoints.public;
  const { fetch, lose } = losingAnswers();
  const db = await openDatabase(network.storage, 'verification');

  return {
    ...warnings,
    url,
    lose,

    /** Each is a new client, which knows nothing of the others. */
    phone: () => createAppClient({ url, fetch }),
    warner: () => createWarningsClient({ url, fetch }),
    stored: (table) => db.read.selectFrom(table).selectAll().execute(),
  };
}

test('the same secret gets the same token, also at the same time, and any other is refused', async () => {
  const { network, phone, stored } = await setUp();
  const teleTan = await network.installation.verification.issueTeleTan('TEST');
  const [code, lab, secret] = [newCode(), createLabLink(), createSecret()];

  const steps = [
    (options) => phone().register(code, options),
    (options) => phone().register(lab, { birthDate: '1984-03-07', ...options }),
    (options) => phone().registerTeleTan(teleTan, options),
  ];
  const tokens = [];

  for (const step of steps) {
    const answers = await Promise.all([1, 2, 3, 4].map(() => step({ secret })));
    expect(new Set(answers.map(({ token }) => token)).size).toBe(1);
    expect(answers[0].token).toMatch(TOKEN_PATTERN);
    tokens.push(answers[0].token);

    await expect(step({ secret: createSecret() })).rejects.toMatchObject({ status: 400 });
  }

  // A secret buys no second guess at the birth date.
  for (const birthDate of ['1984-07-03', undefined]) {
    await expect(phone().register(lab, { birthDate, secret })).rejects.toMatchObject(TAKEN);
  }

  // The teleTAN has long expired.
  network.clock.advance(days(2));
  for (const [index, step] of steps.entries()) {
    expect((await step({ secret })).token).toBe(tokens[index]);
  }

  expect(new Set(tokens).size).toBe(3);
  expect(await stored('registrations')).toHaveLength(3);
});

test('a request without a secret is refused the second time, and a bad secret spends nothing', async () => {
  const { url, phone } = await setUp();
  const code = newCode();
  const post = (more) =>
    send(`${url}/version/v1/registrationToken`, {
      body: { keyType: 'GUID', key: code.registrationKey, ...more },
    });

  for (const secret of ['', 'short', 'x'.repeat(49), 'ü'.repeat(30), 7]) {
    expect((await post({ secret })).headers['befund-error-message']).toMatch(/^secret: /);
  }
  await expect(phone().register(code, { secret: 'short' })).rejects.toMatchObject({
    code: 'invalid-argument',
  });

  expect([(await post()).status, (await post()).status]).toEqual([201, 400]);
  await expect(phone().register(code)).rejects.toMatchObject(TAKEN);
});

test('a TAN is repeated for its secret, but not after a correction, and never revived', async () => {
  const { network, phone, stored } = await setUp();
  const [partner, internal] = [await network.partner(), await network.internal()];
  const [code, secret] = [newCode(), createSecret()];
  const upload = (outcome) =>
    partner.upload({ kind: 'antigen', results: [{ id: code.id, outcome }] });
  const registration = await phone().register(code);
  const ask = (options = { secret }) => phone().requestTan(registration, options);
  const verify = async (tan) => (await internal('/version/v1/tan/verify', { tan })).status;

  await upload('positive');
  const [tan, ...same] = await Promise.all([ask(), ask(), ask()]);
  expect(same).toEqual([tan, tan]);
  await expect(ask({ secret: createSecret() })).rejects.toThrow('already has its TAN');

  await upload('negative');
  await expect(ask()).rejects.toThrow('Only a positive result');

  await upload('positive');
  network.clock.advance(hours(5));
  expect(await ask()).toBe(tan);

  expect(await verify(tan)).toBe(200);
  await expect(ask()).rejects.toThrow('already has its TAN');
  expect([await verify(tan), await stored('tans')]).toEqual([404, []]);
});

test('neither a secret nor what it yields is stored, even under the seal', async () => {
  const { network, phone, warner, stored, rows } = await setUp();
  const secret = createSecret();
  const teleTan = await network.installation.verification.issueTeleTan('TEST');
  const registration = await phone().registerTeleTan(teleTan, { secret });
  const tan = await phone().requestTan(registration, { secret });
  await warner().submit(tan, { kind: 'lab-pcr', checkIns: [newReport()] }, { secret });

  const keyFile = join(network.storage.dataFolder, 'keys', 'verification.keys');
  const keyring = parseKeyring(readFileSync(keyFile, 'utf8'));
  const cells = [Buffer.from(network.logs.join())];

  for (const table of ['registered_keys', 'registrations', 'tans']) {
    for (const { lookup, sealed } of await stored(table)) {
      cells.push(lookup);
      if (sealed) cells.push(keyring.open(`${table}/${lookup.toString('hex')}`, sealed));
    }
  }
  for (const { lookup, spender_lookup } of await rows('spent_tans'))
    cells.push(lookup, spender_lookup);

  const all = Buffer.concat(cells);

  expect(all.toString()).toContain('"hasTan":true');
  expect(foundIn(all, [secret, registration.token, tan])).toEqual([]);
});

test('a plain call that got no answer can be made again, by that client and until it succeeds', async () => {
  const { network, phone, lose } = await setUp();
  const [app, code] = [phone(), newCode()];
  const teleTan = await network.installation.verification.issueTeleTan('TEST');

  async function survives(route, call) {
    lose(route, route, route);

    // Two that overlap have a secret each, of which either may be the one that counts.
    for (const { reason } of await Promise.allSettled([call(app), call(app)])) {
      expect(reason).toMatchObject(LOST);
    }
    await expect(call(app)).rejects.toMatchObject(LOST);
    await expect(call(phone())).rejects.toMatchObject({ status: 400 });

    const answer = await call(app);
    await expect(call(app)).rejects.toMatchObject({ status: 400 });

    return answer;
  }

  const registration = await survives('registrationToken', (one) => one.register(code));
  expect(await app.fetchResult(registration)).toEqual({ outcome: 'pending' });

  const positive = await survives('registrationToken', (one) => one.registerTeleTan(teleTan));
  expect(await survives('tan', (one) => one.requestTan(positive))).toMatch(TOKEN_PATTERN);
});

test('a warning survives the loss of each of its answers, and is stored once', async () => {
  const { warner, positive, newKey, newTan, lose, rows } = await setUp();
  const report = () => ({ keys: [newKey()], checkIns: [newReport()] });
  const [same, secret] = [warner(), createSecret()];

  for (const [client, options] of [
    [() => same, {}],
    [warner, { secret }],
  ]) {
    const [registration, onRepeat] = [await positive('antigen'), vi.fn()];
    const warn = () => client().warn(registration, report(), { ...options, onRepeat });

    for (const route of ['tan', 'diagnosis-keys']) {
      lose(route);
      await expect(warn()).rejects.toMatchObject(LOST);
    }

    await warn();
    expect(onRepeat).toHaveBeenCalledOnce();
    await expect(same.warn(registration, report())).rejects.toMatchObject({ status: 400 });
  }

  const [tan, checkIns] = [await newTan('EVENT'), [newReport()]];
  const spent = { status: 403 };

  lose('submission-on-behalf');
  await expect(same.submitOnBehalf(tan, checkIns)).rejects.toMatchObject(LOST);
  await expect(same.submitOnBehalf(tan, [newReport()])).rejects.toMatchObject(spent);
  await expect(warner().submitOnBehalf(tan, checkIns)).rejects.toMatchObject(spent);
  await same.submitOnBehalf(tan, checkIns);
  await expect(same.submitOnBehalf(tan, checkIns)).rejects.toMatchObject(spent);

  const [racing, onRepeat] = [await newTan(), vi.fn()];
  const submit = () =>
    warner().submit(racing, { kind: 'lab-pcr', ...report() }, { secret, onRepeat });
  await Promise.all([submit(), submit(), submit()]);

  expect(onRepeat).toHaveBeenCalledTimes(2);
  expect(await rows('exposure_keys')).toHaveLength(3);
  expect(await rows('check_in_reports')).toHaveLength(4);
});

test('the client works with a server that ignores secrets', async () => {
  const { url, network, rows } = await setUp();
  const line = losingAnswers();

  function fetch(address, { headers, body, ...init }) {
    const { 'befund-secret': _, ...known } = headers;
    const bare = typeof body === 'string' ? body.replace(/"secret":"\w+",/, '') : body;

    return line.fetch(address, { ...init, headers: known, body: bare });
  }

  const [app, warner] = [createAppClient({ url, fetch }), createWarningsClient({ url, fetch })];
  const teleTan = await network.installation.verification.issueTeleTan('TEST');
  const registration = await app.registerTeleTan(teleTan);
  const kept = { secret: createSecret(), onTan: (tan) => Object.assign(kept, { tan }) };
  const warn = () => warner.warn(registration, { checkIns: [newReport()] }, kept);

  line.lose('diagnosis-keys');
  await expect(warn()).rejects.toMatchObject(LOST);
  await warn();
  expect(await rows('check_in_reports')).toHaveLength(1);

  const code = newCode();
  line.lose('registrationToken');
  await expect(app.register(code)).rejects.toMatchObject(LOST);
  await expect(app.register(code)).rejects.toMatchObject(TAKEN);
});
