import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openSigner, signBatch } from '#client/federation/signatures.ts';
import {
  createFederationClient,
  createPartnerClient,
  createWarningsClient,
} from '#client/index.ts';
import { openAuthority } from '#platform/tls/authority.ts';
import { decodeKeyBatch, encodeKeyBatch } from '#protocol/index.ts';
import { days, hours, minutes } from '#protocol/lib/time.ts';
import { befund, befundUp, certificateIn } from '../../support/command.ts';
import { countrySettings, positiveTest, startMeddler } from '../../support/countries.ts';
import { dateOf, hexOf, keysOf, morningClock, PROTOBUF } from '../../support/federation.ts';
import { send } from '../../support/http.ts';
import { createPhone, meet } from '../../support/phones.ts';
import { freePort } from '../../support/ports.ts';
import { shareClock } from '../../support/shared-clock.ts';
import { newStorage, scratchFolder } from '../../support/storage.ts';

const sorted = (keys) => hexOf(keys).sort();

/** Four `befund up` processes, which run their jobs on their own, by one clock. */
async function startFederation() {
  const clock = shareClock(morningClock());
  const { env } = clock;

  async function installation(settings) {
    const storage = await newStorage();
    const args = Object.entries(settings).flatMap((setting) => ['--set', setting.join('=')]);

    const self = {
      storage,
      run: (...command) => befund(command, { storage, env }),
      start: async () => Object.assign(self, await befundUp(storage, args, { env })),
      published: async (region) => {
        const client = createWarningsClient({ url: self.endpoints.public });

        return sorted((await client.fetchKeys([], { region, now: clock.now() })).keys);
      },
    };

    return self.start();
  }

  const gateway = await installation({ 'gateway.callbackRanges': '127.0.0.1' });
  const { gateway: url } = gateway.endpoints;
  const folders = { DE: scratchFolder(), FR: scratchFolder(), NL: scratchFolder() };

  for (const [code, out] of Object.entries(folders)) {
    await gateway.run('gateway', 'add-country', code, '--out', out);
  }

  const authority = await openAuthority(gateway.storage.dataFolder);
  const meddler = await startMeddler(
    { ...gateway, installation: { authority } },
    { tls: certificateIn(folders.NL) },
  );

  const callbackUrl = `https://127.0.0.1:${await freePort()}`;
  const [de, fr, nl] = await Promise.all([
    installation(countrySettings('DE', url, folders.DE)),
    installation({
      ...countrySettings('FR', url, folders.FR),
      'federation.callbackUrl': callbackUrl,
    }),
    installation(countrySettings('NL', meddler.url, folders.NL)),
  ]);

  const lab = scratchFolder();
  await de.run('partner', 'add', 'Labor', '--out', lab);
  const partner = createPartnerClient({ url: de.endpoints.partner, ...certificateIn(lab) });
  onTestFinished(partner.close);

  function credentialsOf(code) {
    const file = (name) => readFileSync(join(folders[code], `${name}.pem`));
    const signing = { cert: file('signing-cert'), key: file('signing-key') };

    return { url, ...certificateIn(folders[code]), signing, anchor: file('anchor') };
  }

  /** Lets a quarter of an hour pass before each look, as jobs fall due by the clock. */
  const inTime = (look) =>
    expect.poll(
      () => {
        clock.advance(minutes(15));
        return look();
      },
      { interval: 700, timeout: 90_000 },
    );

  return { clock, gateway, meddler, de, fr, nl, partner, credentialsOf, inTime };
}

test('a gateway and three countries, as separate processes', { timeout: 600_000 }, async () => {
  const { clock, gateway, meddler, de, fr, nl, partner, credentialsOf, inTime } =
    await startFederation();

  const phoneIn = ({ endpoints }) => createPhone({ url: endpoints.public, now: clock.now });
  const shared = [];

  /** A German meets someone in France, tests positive two days later, and warns. */
  async function traveller(kind, consentToFederation) {
    const [german, french] = [phoneIn(de), phoneIn(fr)];
    meet(german, french, { at: new Date(clock.now() - days(2) + hours(4)), minutes: 60 });

    await german.warn(await positiveTest(kind, partner, de.endpoints.public), {
      consentToFederation,
      visitedCountries: ['FR'],
    });

    if (kind === 'lab-pcr' && consentToFederation) shared.push(...german.ownKeys());
    return { keys: german.ownKeys(), contact: french };
  }

  /** Every key that the gateway has, as it would give them to France. */
  async function atGateway() {
    const client = createFederationClient(credentialsOf('FR'));
    const keys = [];

    for (let wanted = { since: dateOf(clock, 13) }; wanted; ) {
      const batch = await client.download(wanted);

      keys.push(...(batch?.keys ?? []));
      wanted = batch?.nextTag && { tag: batch.nextTag };
    }

    client.close();
    return sorted(keys);
  }

  // A PCR key warns a phone abroad. A rapid-test key and an unconsented one stay at home (S10).
  const atHome = [await traveller('antigen', true), await traveller('lab-pcr', false)];
  const consenting = await traveller('lab-pcr', true);

  await inTime(async () => (await consenting.contact.risk()).level).toBe('high');
  await inTime(() => nl.published()).toEqual(sorted(shared));

  expect(await de.published('DE')).toEqual(sorted([...shared, ...atHome.flatMap((t) => t.keys)]));
  for (const { contact } of atHome) expect((await contact.risk()).level).toBe('none');

  // A country that was offline for two days catches up, with nothing lost or doubled.
  await nl.kill('SIGKILL');

  for (let day = 1; day <= 2; day++) {
    await traveller('lab-pcr', true);
    await inTime(atGateway).toEqual(sorted(shared));
    clock.advance(days(1));
  }

  await nl.start();
  await inTime(() => nl.published()).toEqual(sorted(shared));

  // A tampered batch is refused by the gateway.
  const german = credentialsOf('DE');
  const signed = keysOf('DE', 1, {}, clock.now());
  const tamper = (keys) => encodeKeyBatch(keys.map((key) => ({ ...key, rollingPeriod: 143 })));

  const refusal = await send(`${german.url}/diagnosiskeys/upload`, {
    tls: { cert: german.cert, key: german.key, ca: german.ca },
    body: tamper(signed),
    headers: {
      'content-type': PROTOBUF,
      batchTag: 'tampered',
      batchSignature: await signBatch(signed, openSigner(german.signing)),
    },
  });
  expect([refusal.status, refusal.headers['befund-error']]).toEqual([400, 'bad-signature']);

  // And by a country, when it happens on the way there.
  const untampered = sorted(shared);
  meddler.alter = (path, answer) =>
    path.startsWith('/diagnosiskeys/download') && answer.status === 200
      ? { ...answer, bytes: tamper(decodeKeyBatch(answer.bytes)) }
      : answer;

  await traveller('lab-pcr', true);
  await inTime(() => nl.printed.err).toContain('keys in a downloaded batch were refused');
  await inTime(() => fr.published()).toEqual(sorted(shared));

  clock.advance(hours(1));
  await nl.run('jobs', 'run');
  expect(await nl.published()).toEqual(untampered);
  expect(await nl.run('federation', 'status')).toMatchObject({
    status: 1,
    out: expect.stringMatching(/Refused in \d{8}-\d+ +DE: The batch signature does not match/),
  });

  expect(await atGateway()).toEqual(sorted(shared));
  expect((await gateway.run('gateway', 'log', '--country', 'FR', '--last', '9999')).out).toMatch(
    /FR +callback +1 +\d{8}-1/,
  );
});
