import { SetupError } from '#platform/base/errors.ts';
import { isBehind, levelsOf, refuseNewer } from '#platform/database/migrations.ts';
import type { Caller } from '#platform/encryption/roll-call.ts';
import {
  addKey,
  resealAll,
  retireOldKeys,
  useNewestKey,
  type Vault,
} from '#platform/encryption/rotation.ts';
import { cannot } from '#platform/store.ts';
import type { Configuration } from '../configuration/configuration.ts';
import type { ServiceName } from '../configuration/settings.ts';
import { type BareDatabase, keysOf, LAYOUTS, migrationsOf, withDatabases } from './databases.ts';
import { counted } from './progress.ts';

export type KeyStep = keyof typeof STEPS;

export interface Outcome {
  service: ServiceName;
  isDone: boolean;
  text: string;
}

type Step = (vault: Vault, service: ServiceName) => Promise<Omit<Outcome, 'service'>>;

const resealStep: Step = async (vault, service) => {
  const tell = (count: number): void => vault.progress(`${service}: ${counted(count, 'value')}`);
  const { sealing, count } = await resealAll(vault, tell);

  return { isDone: true, text: `Key ${sealing} seals. ${counted(count, 'value')} sealed anew.` };
};

const rotateStep: Step = async (vault, service) => {
  const entry = await addKey(vault);

  if (entry) {
    const variable = `BEFUND_${service.toUpperCase()}_KEYS`;
    const text = `Append ,${entry} to ${variable}, restart each process, and run this again.`;

    return { isDone: false, text };
  }

  await useNewestKey(vault);
  return resealStep(vault, service);
};

const retireStep: Step = async (vault) => {
  const { retired, copy } = await retireOldKeys(vault);
  if (retired.length === 0) return { isDone: true, text: 'There is no earlier key.' };

  const next = copy ? `Earlier backups need ${copy}.` : 'Take it out of the setting.';
  return { isDone: true, text: `Retired key ${retired.join(', ')}. ${next}` };
};

const STEPS = { rotate: rotateStep, reseal: resealStep, retire: retireStep };

/** Takes one step for each of the named services, or for all. One that fails holds up no other. */
export function changeKeys(
  configuration: Configuration,
  { step, names }: { step: KeyStep; names: string[] },
  caller: Caller,
): Promise<Outcome[]> {
  async function change({ service, db }: BareDatabase): Promise<Outcome> {
    const source = keysOf(configuration, service);
    const vault: Vault = {
      ...caller,
      db: db.withTables(),
      source,
      sealed: LAYOUTS[service].sealed,
    };

    try {
      // Only this version's sealed columns are known.
      const levels = await levelsOf(db.read);
      refuseNewer(levels, migrationsOf(service));
      if (isBehind(levels, migrationsOf(service))) throw new Error('start this version first');

      return { service, ...(await STEPS[step](vault, service)) };
    } catch (cause) {
      return { service, isDone: false, text: cannot(step, cause).message };
    }
  }

  return withDatabases(configuration, (databases) => {
    const here: string[] = databases.map(({ service }) => service);
    const unknown = names.find((name) => !here.includes(name));

    if (unknown !== undefined) {
      const message = `This data folder has no "${unknown}" database. It has ${here.join(', ')}.`;
      throw new SetupError('service', message);
    }

    const wanted = databases.filter(({ service }) => names.length === 0 || names.includes(service));
    return Promise.all(wanted.map(change));
  });
}
