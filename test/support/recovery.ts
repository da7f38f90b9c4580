import { Readable } from 'node:stream';
import { configureCommand, configureStart } from '#installation/configuration/configuration.ts';
import { writeLastStart } from '#installation/configuration/last-start.ts';
import { backUp } from '#installation/recovery/backup.ts';
import { withDatabases } from '#installation/recovery/databases.ts';
import { restore } from '#installation/recovery/restore.ts';
import { systemClock } from '#platform/base/clock.ts';
import { tablesOf } from '#platform/database/tables.ts';
import { startNetwork } from './network.ts';
import { foundCentre } from './portal.ts';

export const progress = () => {};
export const caller = { clock: systemClock, progress };

/** What a command sees that is given this storage. */
export function commandOn({ dataFolder, database }, env = {}) {
  return configureCommand({ data: dataFolder }, { BEFUND_DATABASE: database, ...env });
}

/** Leaves the note that `befund up` leaves for the commands. */
export function noted(network) {
  writeLastStart(network.installation, network.endpoints);

  return network;
}

/** A running network in which a phone has a positive result waiting. */
export async function startWithResult(options) {
  const network = noted(await startNetwork(options));
  const staff = await foundCentre(network);
  const registered = await staff.register();
  const registration = await network.app.register(registered.code);

  await staff.save(registered, 'positive');
  await network.drain();

  return { network, storage: network.storage, staff, registered, registration };
}

export async function backupOf(storage, { withKeys = false, onChunk } = {}) {
  const chunks = [];
  const write = async (bytes) => {
    for await (const chunk of bytes) {
      chunks.push(chunk);
      await onChunk?.();
    }
  };

  await backUp(commandOn(storage), write, { withKeys, now: new Date(), progress });
  return Buffer.concat(chunks);
}

export function restoreInto({ dataFolder, database }, bytes, { keysFrom } = {}) {
  const configuration = configureStart({ data: dataFolder }, { database }, {});

  return restore(configuration, Readable.from([bytes]), { keysFrom, progress });
}

/** Every row by `service.table`, in an order that is the same on both engines. */
export function rowsOf(storage) {
  async function read(databases) {
    const all = {};

    for (const { service, db } of databases) {
      for (const { name } of await tablesOf(db)) {
        if (name === 'key_holders') continue;

        const rows = await db.read.selectFrom(name).selectAll().execute();
        all[`${service}.${name}`] = rows
          .map((row) => [JSON.stringify(row, shortBytes), row])
          .sort(([a], [b]) => (a < b ? -1 : 1))
          .map(([, row]) => row);
      }
    }

    return all;
  }

  return withDatabases(commandOn(storage), read);
}

function shortBytes(_key, value) {
  return value?.type === 'Buffer' ? value.data.slice(0, 32).join() : value;
}
