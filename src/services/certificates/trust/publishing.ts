import { inChunks } from '#platform/database/database.ts';
import type { Job } from '#platform/jobs/scheduler.ts';
import { revocationFiles } from '#protocol/certificates/revocation-files.ts';
import {
  REVOCATION_FOLDER,
  TRUST_FILES,
  VALUE_SET_LANGUAGES,
} from '#protocol/certificates/routes.ts';
import {
  countriesFile,
  rulesFile,
  signersFile,
  valueSetsFile,
} from '#protocol/certificates/trust-files.ts';
import type { Certificates } from '../ground/context.ts';
import {
  currentRevocations,
  currentSignersAndRules,
  currentValueSets,
  inLanguage,
} from './lists.ts';
import type { Part } from './tables.ts';
export const FILE_PATTERNS = {
  [TRUST_FILES.signers]: 'The certificates of all trusted signers',
  [TRUST_FILES.valueSets(':language')]: 'What the codes in certificates mean',
  [TRUST_FILES.countries]: 'The countries that a certificate can be checked for',
  [TRUST_FILES.acceptanceRules]: 'The rules by which countries accept certificates',
  [TRUST_FILES.invalidationRules]: 'The rules by which issuers withdraw certificates',
  [TRUST_FILES.boosterRules]: 'The rules that recommend a booster',
  [TRUST_FILES.revocations]: "Every revoked hash (Befund's addition)",
  [`${REVOCATION_FOLDER}kid`]: 'The signers that have revoked certificates',
  [`${REVOCATION_FOLDER}:kidAndType`]: 'The first two bytes of their revoked hashes',
  [`${REVOCATION_FOLDER}:kidAndType/:x/:y/chunk`]: 'The revoked hashes that start with two bytes',
};

const PUBLISHERS: Record<Part, (certificates: Certificates) => Promise<number>> = {
  async lists(certificates) {
    const lists = await currentSignersAndRules(certificates);
    const sets = await currentValueSets(certificates);

    const valueSetFiles = VALUE_SET_LANGUAGES.map((language) => [
      TRUST_FILES.valueSets(language),
      valueSetsFile.encode(inLanguage(sets, language)),
    ]);

    return certificates.files.publish({
      [TRUST_FILES.signers]: signersFile.encode(lists.signers),
      [TRUST_FILES.countries]: countriesFile.encode(lists.countries),
      [TRUST_FILES.acceptanceRules]: rulesFile.encode(lists.acceptanceRules),
      [TRUST_FILES.invalidationRules]: rulesFile.encode(lists.invalidationRules),
      [TRUST_FILES.boosterRules]: rulesFile.encode(lists.boosterRules),
      ...Object.fromEntries(valueSetFiles),
    });
  },

  async revocations(certificates) {
    const files = revocationFiles(await currentRevocations(certificates));

    return certificates.files.publish(files, { replacing: REVOCATION_FOLDER });
  },
};

/**
 * Publishes until a pass finds the files right. Two processes may publish at once, and the one with
 * the older lists may finish last: its next pass repairs that.
 */
export async function publish(certificates: Certificates, part: Part): Promise<number> {
  const { db } = certificates;
  let total = 0;

  for (;;) {
    const marks = await db.read
      .selectFrom('unpublished')
      .select('id')
      .where('part', '=', part)
      .execute();
    const changed = await PUBLISHERS[part](certificates);

    total += changed;
    if (changed > 0) continue;

    for (const ids of inChunks(marks.map(({ id }) => id))) {
      await db.write(({ tx }) => tx.deleteFrom('unpublished').where('id', 'in', ids).execute());
    }

    return total;
  }
}

/** Catches up with what a correction or a crash left unpublished. */
export function publishingJob(certificates: Certificates): Job {
  const dueParts = (): Promise<{ part: Part }[]> =>
    certificates.db.read.selectFrom('unpublished').select('part').distinct().execute();

  return {
    name: 'certificates-publishing',
    hasWork: async () => (await dueParts()).length > 0,

    async run() {
      let files = 0;
      for (const { part } of await dueParts()) files += await publish(certificates, part);

      return { files };
    },
  };
}
