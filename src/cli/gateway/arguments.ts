import { type Command, InvalidArgumentError } from 'commander';
import { SetupError } from '#platform/base/errors.ts';
import { readCertificateFile } from '#platform/tls/certificate-files.ts';
import type { Applicant } from '#services/gateway/admission/entries.ts';
import type { Purpose } from '#services/gateway/ground/purposes.ts';

/** The files of a country that has certificates of its own. */
export interface CertificateFlags {
  cert?: string;
  signingCert?: string;
  callbackCert?: string;
}

export function withCertificateFlags(command: Command): Command {
  return command
    .option('--cert <file>', "the country's own client certificate, in PEM or DER")
    .option('--signing-cert <file>', "the country's own certificate for signing batches")
    .option('--callback-cert <file>', "its callback server's certificate, if that is another one");
}

export function applicantsIn(flags: CertificateFlags, country: string): Applicant[] {
  const files: [Purpose, string | undefined][] = [
    ['authentication', flags.cert],
    ['signing', flags.signingCert],
    ['callback', flags.callbackCert],
  ];

  return files.flatMap(([purpose, file]) =>
    file === undefined
      ? []
      : { country, purpose, certificate: readCertificateFile(file, `the ${purpose} certificate`) },
  );
}

export function countryCode(text: string): string {
  if (/^[a-z]{2}$/i.test(text)) return text.toUpperCase();

  throw new InvalidArgumentError('Give a two-letter country code, such as DE.');
}

/** Takes OpenSSL's spelling too, with colons and capitals. */
export function thumbprint(text: string): string {
  const digits = text.replaceAll(':', '').toLowerCase();
  if (/^[0-9a-f]{64}$/.test(digits)) return digits;

  throw new InvalidArgumentError('Give the 64 hex digits that "befund gateway list" shows.');
}

export function lineCount(text: string): number {
  if (/^[1-9]\d{0,5}$/.test(text)) return Number(text);

  throw new InvalidArgumentError('Give a whole number from 1 to 999999.');
}

export function usage(message: string): SetupError {
  return new SetupError('usage', message);
}
