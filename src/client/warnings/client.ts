import type { SignedFileClientOptions } from '../wire/signed-files.ts';
import { createFetching, type Fetching } from './fetching.ts';
import { createSubmitting, type Submitting } from './submitting.ts';

export interface WarningsClientOptions extends SignedFileClientOptions {
  /** Where the published files are, if not at `url`. */
  filesUrl?: string;
}

export interface WarningsClient extends Submitting, Fetching {}

/**
 * The phone's side of warning others and of being warned, for browsers and Node. Whatever it
 * fetches is verified against the pinned keys.
 *
 * @throws {ClientError} from every call that fails.
 * @throws {SignedFileError} for a file that is damaged or wrongly signed.
 * @example
 * const warnings = createWarningsClient({ url: 'https://befund.example', pins });
 * await warnings.warn(registration, { keys, checkIns }, { secret });
 * const { reports, cursor } = await warnings.fetchWarnings(lastCursor);
 */
export function createWarningsClient(options: WarningsClientOptions): WarningsClient {
  return {
    ...createSubmitting(options),
    ...createFetching({ ...options, url: options.filesUrl ?? options.url }),
  };
}
