import { revocationsFile } from '#protocol/certificates/revocation-files.ts';
import { TRUST_FILES, VALUE_SET_LANGUAGES } from '#protocol/certificates/routes.ts';
import {
  countriesFile,
  type FileFormat,
  rulesFile,
  signersFile,
  valueSetsFile,
} from '#protocol/certificates/trust-files.ts';
import type { TrustLists } from '#protocol/certificates/trust-lists.ts';
import { ClientError } from '../wire/errors.ts';
import type { SignedFileClient } from '../wire/signed-files.ts';

export interface DownloadedTrustLists extends TrustLists {
  /** By path. */
  etags: Record<string, string>;
}

export async function downloadTrustLists(
  files: SignedFileClient,
  language: string,
  previous: DownloadedTrustLists | undefined,
): Promise<DownloadedTrustLists> {
  const spoken = VALUE_SET_LANGUAGES.find((known) => language.startsWith(known)) ?? 'en';
  const paths = { ...TRUST_FILES, valueSets: TRUST_FILES.valueSets(spoken) };
  const etags: Record<string, string> = {};

  async function load<Name extends keyof TrustLists>(
    name: Name,
    format: FileFormat<TrustLists[Name]>,
  ): Promise<TrustLists[Name]> {
    const path = paths[name];
    const known = previous?.etags[path];
    const file = await files.downloadIfChanged(path, known);

    const etag = file ? file.etag : known;
    if (etag) etags[path] = etag;
    if (!file && previous) return previous[name];

    try {
      if (!file) throw new Error('The server answered 304 unasked.');
      return format.decode(file.payload);
    } catch (cause) {
      throw new ClientError('bad-answer', `${path} cannot be read.`, { cause });
    }
  }

  const [
    signers,
    valueSets,
    countries,
    acceptanceRules,
    invalidationRules,
    boosterRules,
    revocations,
  ] = await Promise.all([
    load('signers', signersFile),
    load('valueSets', valueSetsFile),
    load('countries', countriesFile),
    load('acceptanceRules', rulesFile),
    load('invalidationRules', rulesFile),
    load('boosterRules', rulesFile),
    load('revocations', revocationsFile),
  ]);

  const rules = { acceptanceRules, invalidationRules, boosterRules };
  return { signers, valueSets, countries, ...rules, revocations, etags };
}
