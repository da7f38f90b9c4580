/** Release 0.1.0 let `--demo` come and go, and left no mark. */

import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createCertificateClient } from '#client/index.ts';
import { certificateState } from '#protocol/certificates/state.ts';
import { minutes } from '#protocol/lib/time.ts';
import { changeSite, NASAL } from '../../support/day.ts';
import { hotlineStaff } from '../../support/hotline.ts';
import { PERSON, phoneKey, startIssuing } from '../../support/issuing.ts';
import { startNetwork } from '../../support/network.ts';
import { foundCentre, portalClient, signInAgain } from '../../support/portal.ts';
import { backupOf, noted, restoreInto, startWithResult } from '../../support/recovery.ts';
import { newStorage } from '../../support/storage.ts';
import {
  DEMO,
  operatorOf,
  startsAsTraining,
  trainee,
  trainingTeleTan,
  unmark,
} from '../../support/training.ts';

test('a folder or backup that ran only for training is recognised, though a lab took part', async () => {
  const network = noted(await startNetwork(DEMO));
  await trainee(network);
  network.clock.advance(minutes(1));
  await (await startIssuing(network)).tested('positive');
  await unmark(network);

  const restored = await newStorage();
  await restoreInto(restored, await backupOf(network.storage, { withKeys: true }));
  expect(await startsAsTraining({ storage: restored })).toBe(true);

  rmSync(join(network.storage.dataFolder, 'last-start.json'));
  expect(await startsAsTraining({ storage: network.storage })).toBe(true);
});

test('a server without a centre is recognised by how it was last started', async () => {
  for (const demo of [true, false]) {
    const parts = ['results', 'verification'];
    const network = noted(await startNetwork({ settings: { demo }, parts }));
    await (await startIssuing(network)).tested('positive');
    await unmark(network);

    expect(await startsAsTraining({ storage: network.storage, parts })).toBe(demo);
  }
});

test('a real one refuses --demo, and one whose labs came before the training stays real', async () => {
  const { network } = await startWithResult();
  await unmark(network);
  await expect(network.restart({ demo: true })).rejects.toThrow('is a real installation');

  const labs = noted(await startNetwork(DEMO));
  const { registration } = await (await startIssuing(labs)).tested('positive');
  labs.clock.advance(minutes(1));
  await trainee(labs);
  await unmark(labs);

  const later = await labs.restart();
  expect(await operatorOf(later)).toMatchObject({ training: false });
  expect(await later.app.requestTan(registration)).toBeTruthy();
});

/** Tests of one organisation, at each stage that a result can be in. */
async function fill(network, staff) {
  const kit = await staff.call('POST /api/kits', { body: NASAL });
  await changeSite(staff, { kitIds: [kit.id] });

  const phone = createCertificateClient({ url: network.endpoints.public });

  async function tested(outcome, changes) {
    const registered = await staff.register({ kit: NASAL, ...changes });
    await staff.save(registered, outcome);

    return registered;
  }

  const scanned = (registered) => network.app.register(registered.code);
  const wish = { person: PERSON, consent: { certificate: true } };

  const unscanned = await tested('positive');
  const [positive, spent] = [
    await scanned(await tested('positive')),
    await scanned(await tested('positive')),
  ];
  const negative = await scanned(await tested('negative', wish));
  await network.drain();

  await phone.request(negative, await phoneKey());
  network.clock.advance(minutes(1));
  await network.drain();
  const { certificate } = await phone.fetch(
    negative,
    await phoneKey(),
    await phone.downloadTrustLists(),
  );

  return { unscanned, positive, certificate, tan: await network.app.requestTan(spent), tested };
}

test.each([true, false])(
  'training beside real data is voided, and the real data stays whole (--demo %s)',
  async (demo) => {
    const network = noted(await startNetwork(DEMO));
    const founder = await foundCentre(network);
    const real = await fill(network, founder);
    const realTeleTan = (await (await hotlineStaff(network)).issue('EVENT')).body.teleTan;

    network.clock.advance(minutes(61));
    const learner = await trainee(network);
    const made = await fill(network, learner);
    const teleTans = [await trainingTeleTan(network), await trainingTeleTan(network)];
    const byTeleTan = await network.app.registerTeleTan(teleTans[0]);

    const queued = await made.tested('positive');
    await unmark(network);

    const later = await network.restart({ demo });
    await later.drain();

    const { app, installation, clock } = later;
    const lists = await createCertificateClient({
      url: later.endpoints.public,
    }).downloadTrustLists();
    const works = (attempt) => attempt.then(Boolean, () => false);

    const standing = async ({ unscanned, positive, certificate, tan }) => ({
      unscanned: (await app.fetchResult(await app.register(unscanned.code))).outcome,
      earnsTan: await works(app.requestTan(positive)),
      certificate: (await certificateState(certificate, lists, clock.now())).state,
      tan: await works(installation.verification.reserveTan(tan)),
    });

    expect(await standing(real)).toEqual({
      unscanned: 'positive',
      earnsTan: true,
      certificate: 'valid',
      tan: true,
    });
    expect(await standing(made)).toEqual({
      unscanned: 'redeemed',
      earnsTan: false,
      certificate: 'revoked',
      tan: false,
    });

    expect((await app.fetchResult(await app.register(queued.code))).outcome).toBe('pending');
    expect(await works(app.requestTan(byTeleTan))).toBe(false);
    expect(await works(app.registerTeleTan(teleTans[1]))).toBe(false);
    expect(await works(app.registerTeleTan(realTeleTan))).toBe(true);

    expect(lists.acceptanceRules).toEqual([]);
    expect(await operatorOf(later)).toMatchObject({ training: false, formerTraining: true });
    expect((await portalClient(later, learner.cookie).ask('GET /api/session')).status).toBe(401);

    const staff = await signInAgain(later, founder);
    expect((await staff.call('GET /api/session')).training).toBe(false);
    expect((await staff.read(real.unscanned)).link).toBe(real.unscanned.link);
    expect((await later.restart({ demo: true })).installation.purpose).toBe('mixed');
  },
);
