import { X509Certificate } from 'node:crypto';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import type { DataFlags } from '#installation/configuration/configuration.ts';
import { type Opened, withPart } from '#installation/wiring/one-part.ts';
import type { Applicant } from '#services/gateway/admission/entries.ts';
import { withDataFlags } from '../terminal/data-flags.ts';
import {
  applicantsIn,
  type CertificateFlags,
  countryCode,
  thumbprint,
  usage,
  withCertificateFlags,
} from './arguments.ts';
import { readEntriesFile } from './entries-file.ts';
import { writeNewFiles } from './new-files.ts';

type AddFlags = DataFlags & CertificateFlags & { out: string };

const EXAMPLES = `
Without certificates of the country's own, it makes them: cert.pem, key.pem, signing-cert.pem and
signing-key.pem. It always writes ca.pem and anchor.pem, by which the country knows the gateway.
For a country that is already admitted it adds the certificates, and the earlier ones go on working.

Examples:
  befund gateway add-country DE --out de
  befund gateway add-country FR --cert fr-tls.pem --signing-cert fr-signing.pem --out fr`;

export function addOnboarding(gateway: Command): void {
  withDataFlags(withCertificateFlags(gateway.command('add-country')))
    .description('admit a country, and write the files that its back end needs')
    .argument('<country>', 'its two-letter code', countryCode)
    .requiredOption('--out <folder>', 'where to write the files')
    .addHelpText('after', EXAMPLES)
    .action((country: string, flags: AddFlags) =>
      withPart(flags, 'gateway', (installation) => addCountry(installation, country, flags)),
    );

  withDataFlags(gateway.command('import <file>'))
    .description('admit the certificates in a file that "befund gateway sign" wrote')
    .action((file: string, flags: DataFlags) =>
      withPart(flags, 'gateway', async (installation) => {
        const entries = readEntriesFile(file);
        await installation.gateway.admit(entries);

        for (const { country, purpose } of entries) {
          console.log(`The ${purpose} certificate of ${country} is admitted.`);
        }
      }),
    );

  withDataFlags(gateway.command('revoke'))
    .description('shut a country out at once and for good, with the certificates that it has now')
    .argument('<country>', 'its two-letter code', countryCode)
    .option('--thumbprint <hex>', 'revoke this one certificate only', thumbprint)
    .action((country: string, flags: DataFlags & { thumbprint?: string }) =>
      withPart(flags, 'gateway', async (installation) => {
        await installation.gateway.revoke(country, flags.thumbprint);

        console.log(flags.thumbprint ? 'The certificate is revoked.' : `${country} is shut out.`);
      }),
    );
}

async function addCountry(
  installation: Opened<'gateway'>,
  country: string,
  flags: AddFlags,
): Promise<void> {
  const { gateway, authority } = installation;
  const own = applicantsIn(flags, country);
  const made = own.length > 0 ? undefined : await makeCertificates(installation, country);

  const usable = (await gateway.certificates()).filter(
    (listed) => listed.country === country && listed.status === 'admitted',
  );

  if (!made && !flags.cert && usable.length === 0) {
    throw usage(`${country} cannot connect without a client certificate. Name it with --cert.`);
  }

  const { entries, anchor } = await gateway.sign(made?.applicants ?? own);
  const files = { ...made?.files, 'ca.pem': authority.cert, 'anchor.pem': anchor.toString() };
  await writeNewFiles(flags.out, files, () => gateway.admit(entries));

  console.log(
    `${country} is admitted. In ${resolve(flags.out)}: ${Object.keys(files).join(', ')}.`,
  );
  if (usable.length > 0) console.log('Its earlier certificates work until you revoke them.');
}

async function makeCertificates(
  { authority }: Opened<'gateway'>,
  country: string,
): Promise<{ applicants: Applicant[]; files: Record<string, string> }> {
  const { client, signing } = await authority.issueCountry(country);

  return {
    applicants: [
      { country, purpose: 'authentication', certificate: new X509Certificate(client.cert) },
      { country, purpose: 'signing', certificate: new X509Certificate(signing.cert) },
    ],
    files: {
      'cert.pem': client.cert,
      'key.pem': client.key,
      'signing-cert.pem': signing.cert,
      'signing-key.pem': signing.key,
    },
  };
}
