import { unwatchFile, watchFile } from 'node:fs';
import { createSecureContext } from 'node:tls';
import { reasonOf, SetupError } from '#platform/base/errors.ts';
import type { Identity } from '#platform/tls/authority.ts';
import { readPemFile } from '#platform/tls/certificate-files.ts';
import { seconds } from '#protocol/lib/time.ts';
import type { Surroundings } from '../configuration/configuration.ts';
import type { Settings } from '../configuration/settings.ts';

const LOOK_EVERY = seconds(2);

/** The operator's certificate for the portal and the app, if the settings name one. */
export function readHttpsFiles({ https }: Settings): Identity | undefined {
  if (!https.cert) return undefined;

  const cert = readPemFile(https.cert, 'https.cert');
  const identity = { cert, key: https.key ? readPemFile(https.key, 'https.key') : cert };

  try {
    createSecureContext(identity);
    return identity;
  } catch (cause) {
    const message = `https.cert and https.key are no certificate with its unencrypted key (${reasonOf(cause)}).`;

    throw new SetupError('https', message, { cause });
  }
}

/** Takes a renewed certificate into use without a restart. Returns what ends that. */
export function followHttpsFiles(
  { settings, log }: Surroundings,
  present: (identity: Identity) => void,
): () => void {
  const files = [settings.https.cert, settings.https.key].filter((file) => file !== undefined);

  function renew(): void {
    try {
      const identity = readHttpsFiles(settings);
      if (identity) present(identity);
      log.info('took the renewed HTTPS certificate');
    } catch (error) {
      // Such as between the writing of the two files. The next change tries again.
      log.warn({ reason: reasonOf(error) }, 'keeps the earlier HTTPS certificate');
    }
  }

  for (const file of files) watchFile(file, { interval: LOOK_EVERY, persistent: false }, renew);

  return () => {
    for (const file of files) unwatchFile(file, renew);
  };
}
