import { X509Certificate } from 'node:crypto';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { withInstallation } from '#installation/wiring/installation.ts';
import { befund, befundUp } from '../../support/command.ts';
import { mailsIn } from '../../support/mail.ts';
import { startNetwork } from '../../support/network.ts';
import { foundCentre } from '../../support/portal.ts';
import { backupOf, noted, restoreInto, rowsOf, startWithResult } from '../../support/recovery.ts';
import { newStorage, openDatabase, replicaFolder } from '../../support/storage.ts';
import { DEMO, operatorOf, startsAsTraining, trainee } from '../../support/training.ts';

const onCommand = ({ dataFolder, database }, set, work) =>
  withInstallation(
    { data: dataFolder, set: database ? [...set, ['database', database]] : set },
    work,
  );

test('a training installation stays one without --demo, without its note, and from a backup', async () => {
  const network = noted(await startNetwork(DEMO));
  const { storage } = network;
  const staff = await trainee(network);
  const registered = await staff.register();
  await staff.save(registered, 'positive');

  const later = noted(await network.restart({ demo: false }));
  await later.drain();

  expect(await later.app.fetchResult(await later.app.register(registered.code))).toMatchObject({
    outcome: 'positive',
  });
  expect(await operatorOf(later)).toMatchObject({ training: true });
  expect(await onCommand(storage, [], async ({ settings }) => settings.demo)).toBe(true);

  const restored = await newStorage();
  await restoreInto(restored, await backupOf(storage, { withKeys: true }));
  expect(await startsAsTraining({ storage: restored })).toBe(true);

  await later.stop();
  rmSync(join(storage.dataFolder, 'last-start.json'));
  expect(await startsAsTraining({ storage })).toBe(true);
  expect(await startsAsTraining({ storage, parts: ['results'] })).toBe(true);
});

test('it says that it stays in training, and a real one refuses --demo with the cure', async () => {
  const storage = await newStorage();
  await (await befundUp(storage, ['--demo'], { serve: ['gateway'] })).kill('SIGTERM');

  const { printed } = await befundUp(storage, [], { serve: ['gateway'] });
  expect(printed.out).toContain('is for training, and stays so with or without --demo');
  expect(printed.out).toContain('befund up --data FOLDER');

  const real = await startWithResult();
  await real.network.stop();

  const { status, err } = await befund(['up', '--demo', '--port', '0'], real);
  expect(status).not.toBe(0);
  expect(err).toContain('Start it without --demo. For training, name a new folder with --data.');
});

test('--demo on a real installation is refused, and changes nothing', async () => {
  const { network, storage, registration } = await startWithResult();
  await network.stop();
  const before = await rowsOf(storage);

  await expect(startNetwork({ ...DEMO, storage })).rejects.toThrow('is a real installation');
  await expect(startNetwork({ ...DEMO, storage, parts: ['results'] })).rejects.toThrow(
    'is a real installation',
  );
  expect(await rowsOf(storage)).toEqual(before);

  const later = await network.restart();
  expect(await operatorOf(later)).toMatchObject({ training: false });
  expect((await later.app.fetchResult(registration)).outcome).toBe('positive');
});

test('only a start turns an unused installation to training, and only while no other runs on it', async () => {
  const network = noted(await startNetwork());
  const { storage } = network;

  await expect(startNetwork({ ...DEMO, storage })).rejects.toThrow(
    'only one of the two has --demo',
  );
  await network.stop();

  expect(await onCommand(storage, [['demo', 'true']], async ({ purpose }) => purpose)).toBe('real');
  expect(await startsAsTraining({ ...DEMO, storage })).toBe(true);
  expect(await startsAsTraining({ storage })).toBe(true);
});

test('an installation that has admitted a lab is in use, though no result has come', async () => {
  const network = await startNetwork({ parts: ['results', 'verification'] });
  await network.partner();

  await expect(network.restart({ demo: true })).rejects.toThrow('its results database is in use');
});

test('the mark cannot be changed without the keys', async () => {
  const network = await startNetwork({ ...DEMO, parts: ['results', 'verification'] });
  const db = await openDatabase(network.storage, 'results');
  await db.write(({ tx }) => tx.updateTable('purpose').set({ purpose: 'real' }).execute());

  await expect(network.restart({ demo: false })).rejects.toThrow('was altered');
});

test('an organisation that is founded in training is marked like the training one', async () => {
  const network = await startNetwork(DEMO);
  const staff = await foundCentre(network);
  const wish = { person: { email: 'erika@mail.example' }, consent: { byMail: true } };

  await staff.save(await staff.register(wish), 'negative');
  await network.drain();

  expect((await staff.call('GET /api/session')).training).toBe(true);
  expect((await mailsIn(network)).map(({ subject }) => subject)).toEqual([
    expect.stringMatching(/^\[Schulung\]/),
  ]);
});

test('training signs with keys of its own, which a real installation in its folder does not list', async () => {
  const settings = { demo: true, 'reissuing.enabled': true };
  const training = await startNetwork({ settings });
  const { signers } = await training.installation.certificates.trust.lists();
  const { subject } = new X509Certificate(training.installation.certificates.signerCertificate);
  await training.stop();

  const storage = { ...(await newStorage()), dataFolder: replicaFolder(training.storage) };
  const real = await startNetwork({ storage, settings: { ...settings, demo: false } });
  const listed = (await real.installation.certificates.trust.lists()).signers;

  expect(subject).toContain('TRAINING');
  expect(new Set([...signers, ...listed].map(({ kid }) => kid)).size).toBe(4);
});

test.each([
  [
    'centre.resultServerUrl',
    {
      'centre.resultServerUrl': 'https://127.0.0.1:1',
      'centre.resultServerCert': 'a.pem',
      'centre.resultServerOperator': 'Amt',
      'centre.originalLinks': true,
    },
  ],
  [
    'certificates.signerUrl',
    {
      'certificates.signerUrl': 'https://127.0.0.1:1',
      'certificates.signerCertificate': 'a.pem',
      'certificates.signerClient': 'b.pem',
    },
  ],
  ['reissuing.signer', { 'reissuing.signer': 'a.pem' }],
])('training cannot be pointed at others by %s, with or without --demo', async (name, settings) => {
  const network = await startNetwork({ ...DEMO, parts: ['results', 'verification'] });

  await expect(network.restart({ ...settings, demo: false })).rejects.toThrow(
    `is for training, so it cannot use ${name}`,
  );
});

test.runIf(inject('postgres'))(
  'a replica without --demo joins the training, and no real database does',
  async () => {
    const { storage } = await startNetwork(DEMO);
    const replica = { ...storage, dataFolder: replicaFolder(storage) };
    expect(await operatorOf(await startNetwork({ storage: replica }))).toMatchObject({
      training: true,
    });

    const real = await startWithResult();
    const settings = {
      'results.database': real.storage.database,
      'results.keys': readFileSync(join(real.storage.dataFolder, 'keys', 'results.keys'), 'utf8'),
    };

    await expect(startNetwork({ storage: replica, settings })).rejects.toThrow(
      'is for training, and the results database is real',
    );
  },
);
