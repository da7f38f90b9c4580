/** An installation is real or for training as a whole, and stays what it is (C14). */

import { systemClock } from '#platform/base/clock.ts';
import { SetupError } from '#platform/base/errors.ts';
import { callTheRoll } from '#platform/encryption/roll-call.ts';
import { type Purpose, type PurposeTables, readPurpose, writePurpose } from '#platform/purpose.ts';
import { cannot, type Store } from '#platform/store.ts';
import type { Configuration } from '../configuration/configuration.ts';
import type { ServiceName } from '../configuration/settings.ts';
import { type BareDatabase, withDatabases } from '../recovery/databases.ts';
import { isInUse, keyringOf } from './holdings.ts';
import { refuseWaysOut } from './ways-out.ts';

export interface Verdict {
  purpose: Purpose;

  /** What the databases said when they were asked. */
  marks: Map<ServiceName, Purpose>;
}

/** Changes nothing. Only a start makes an unused real installation one for training, no command. */
export async function findPurpose(
  configuration: Configuration,
  { isStart }: { isStart: boolean },
): Promise<Verdict> {
  async function judge(databases: BareDatabase[]): Promise<Verdict> {
    const marks = await marksIn(configuration, databases);
    const isAsked = configuration.settings.demo && (isStart || marks.size === 0);

    return { marks, purpose: await decide(configuration, databases, marks, isAsked) };
  }

  const verdict = await withDatabases(configuration, judge, { mayBeAbsent: true });
  if (verdict.purpose === 'training') refuseWaysOut(configuration);

  return verdict;
}

/** Comes before any port is open, so nothing is ever stored under another purpose. */
export async function markPurpose(
  stores: Map<ServiceName, Store<unknown>>,
  { purpose, marks }: Verdict,
): Promise<void> {
  for (const [service, { db, keyring }] of stores) {
    if (marks.get(service) === purpose) continue;

    await db.withTables<PurposeTables>().write(async ({ tx, lock }) => {
      await lock('purpose');
      const current = await readPurpose(tx, async () => keyring);

      if (current !== marks.get(service) && current !== purpose) throw sharedWithOther(service);
      await writePurpose(tx, keyring, purpose);
    });
  }
}

async function marksIn(
  configuration: Configuration,
  databases: BareDatabase[],
): Promise<Verdict['marks']> {
  const marks: Verdict['marks'] = new Map();

  for (const database of databases) {
    const { service, db } = database;

    try {
      const keys = (): ReturnType<typeof keyringOf> => keyringOf(configuration, database);
      const mark = await readPurpose(db.withTables<PurposeTables>().read, keys);

      if (mark) marks.set(service, mark);
    } catch (cause) {
      throw cannot(`open the ${service} database`, cause);
    }
  }

  return marks;
}

async function decide(
  configuration: Configuration,
  databases: BareDatabase[],
  marks: Verdict['marks'],
  isAsked: boolean,
): Promise<Purpose> {
  const purposes = new Map(marks);
  const unmarked = await inUse(databases.filter(({ service }) => !marks.has(service)));

  if (unmarked.length > 0) {
    const { judgeUnmarked } = await import('./unmarked.ts');
    const earlier = await judgeUnmarked(configuration, databases);

    for (const { service } of unmarked) purposes.set(service, earlier);
  }

  const those = (purpose: Purpose): BareDatabase[] =>
    databases.filter(({ service }) => purposes.get(service) === purpose);

  const [trained] = those('training');
  const [mixed] = those('mixed');

  // Its start script may well still say --demo, as it did under 0.1.0.
  if (!trained && mixed) return 'mixed';
  if (!trained && !isAsked) return 'real';

  const real = mixed ?? (await inUse(those('real')))[0];
  if (real) throw trained ? ofBothKinds(trained, real) : holdsRealData(configuration, real);

  await Promise.all(those('real').map(refuseShared));
  return 'training';
}

async function inUse(databases: BareDatabase[]): Promise<BareDatabase[]> {
  const answers = await Promise.all(databases.map(isInUse));

  return databases.filter((_, index) => answers[index]);
}

/** A replica that runs as real would pass the training's results on as real. */
async function refuseShared({ service, db }: BareDatabase): Promise<void> {
  const others = await callTheRoll(db.withTables(), { clock: systemClock, progress() {} });

  if (others.length > 0) throw sharedWithOther(service);
}

function sharedWithOther(service: ServiceName): SetupError {
  return new SetupError(
    'training',
    `Another process runs on the ${service} database, and only one of the two has --demo. ` +
      'Stop it, or give the training a data folder and database of its own.',
  );
}

function holdsRealData({ dataFolder }: Configuration, { service }: BareDatabase): SetupError {
  return new SetupError(
    'training',
    `${dataFolder} is a real installation, and its ${service} database is in use. ` +
      'Start it without --demo. For training, name a new folder with --data.',
  );
}

function ofBothKinds(trained: BareDatabase, real: BareDatabase): SetupError {
  return new SetupError(
    'training',
    `The ${trained.service} database is for training, and the ${real.service} database is real. ` +
      'Give each kind a data folder and databases of its own.',
  );
}
