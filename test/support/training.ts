import { sql } from 'kysely';
import { SERVICE_NAMES } from '#installation/configuration/settings.ts';
import { send } from './http.ts';
import { startNetwork } from './network.ts';
import { atWork, portalClient } from './portal.ts';
import { openDatabase } from './storage.ts';

export const DEMO = { settings: { demo: true } };

/** What the app is told of the installation. */
export async function operatorOf({ endpoints }) {
  return (await send(`${endpoints.public}/version/v1/operator`, { method: 'GET' })).body;
}

/** The training account that has every role, signed in. */
export async function trainee(network) {
  const [body] = await network.installation.centre.provideTraining();
  const client = portalClient(network);
  await client.call('POST /api/session', { body });

  return atWork(client);
}

/** A teleTAN from the hotline's training account. */
export async function trainingTeleTan(network) {
  const client = portalClient(network);
  const body = await network.installation.hotline.provideTraining();
  await client.call('POST /hotline/api/session', { body });

  return (await client.call('POST /hotline/api/tele-tans', { body: { type: 'EVENT' } })).teleTan;
}

/** Stops a network, and leaves its databases as release 0.1.0 did: without a word on their purpose. */
export async function unmark({ storage, stop, installation }) {
  await stop();

  for (const service of SERVICE_NAMES.filter((name) => installation.stores.has(name))) {
    const db = await openDatabase(storage, service);

    await db.write(async ({ tx }) => {
      await sql`drop table purpose`.execute(tx);
      await sql`delete from migrations where owner = 'purpose'`.execute(tx);
    });
  }
}

/** Whether such a start comes up for training. */
export async function startsAsTraining(options) {
  const network = await startNetwork(options);
  await network.stop();

  return network.installation.settings.demo;
}
