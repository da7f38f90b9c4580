/** Release 0.1.0 did not mark its databases, so their purpose is read from what they hold. */

import type { Purpose } from '#platform/purpose.ts';
import { flag } from '#platform/settings/kinds.ts';
import type { CentreTables } from '#services/centre/0-ground/context.ts';
import { allAccounts } from '#services/hotline/accounts.ts';
import type { HotlineTables } from '#services/hotline/context.ts';
import type { Configuration } from '../configuration/configuration.ts';
import { readLastStart } from '../configuration/last-start.ts';
import type { BareDatabase } from '../recovery/databases.ts';
import { admissionTimes, keyringOf } from './holdings.ts';

/** An organisation, or an account of the hotline. */
interface Trace {
  training: boolean;
  createdAt: number;
}

export async function judgeUnmarked(
  configuration: Configuration,
  databases: BareDatabase[],
): Promise<Purpose> {
  const centre = databases.find(({ service }) => service === 'centre');
  const hotline = databases.find(({ service }) => service === 'hotline');

  const organisations = centre ? await organisationsIn(centre) : [];
  const accounts = hotline ? await accountsIn(configuration, hotline) : [];
  const trained = [...organisations, ...accounts].filter(({ training }) => training);

  // Without a centre or a hotline, --demo left no trace but the note. Failing that, the flag is all.
  const note = readLastStart(configuration.dataFolder);
  const ranAsDemo = note
    ? flag.safeParse(note.settings.demo).data === true
    : trained.length > 0 || (configuration.settings.demo && !centre && !hotline);

  if (trained.length === 0 && !ranAsDemo) return 'real';
  if (organisations.some(({ training }) => !training)) return 'mixed';

  const admitted = [
    ...(await Promise.all(databases.map(admissionTimes))).flat(),
    ...accounts.filter(({ training }) => !training).map(({ createdAt }) => createdAt),
  ];

  // Whoever was let in after the training began was part of it, unless it has ended since.
  const cameFirst = (at: number): boolean =>
    trained.length > 0 && trained.every(({ createdAt }) => at < createdAt);

  return admitted.some((at) => !ranAsDemo || cameFirst(at)) ? 'mixed' : 'training';
}

async function organisationsIn({ db }: BareDatabase): Promise<Trace[]> {
  const organisations = db.withTables<CentreTables>().read.selectFrom('organisations');
  const rows = await organisations.select(['training', 'created_at']).execute();

  return rows.map((row) => ({ training: row.training === 1, createdAt: row.created_at }));
}

async function accountsIn(configuration: Configuration, hotline: BareDatabase): Promise<Trace[]> {
  const keyring = await keyringOf(configuration, hotline);

  return keyring ? allAccounts({ db: hotline.db.withTables<HotlineTables>(), keyring }) : [];
}
