import { X509Certificate } from 'node:crypto';
import { existsSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { type Command, Option } from 'commander';
import type { DataFlags } from '#installation/configuration/configuration.ts';
import { type Opened, withPart } from '#installation/wiring/one-part.ts';
import { SetupError } from '#platform/base/errors.ts';
import { writeFileSafely } from '#platform/base/files.ts';
import { readCertificateFile } from '#platform/certificate-file.ts';
import { checkPeerName } from '#platform/peers/admissions.ts';
import { fingerprintOf, type PublishedKey, publishedKeyOf } from '#protocol/tickets/identity.ts';
import { withDataFlags } from '../terminal/data-flags.ts';
import { printJson } from '../terminal/output.ts';

interface ProviderFlags extends DataFlags {
  identity: string;
  tokenOrigin?: string;
  cert?: string;
  kid?: string;
  out?: string;
}

const EXAMPLES = `
With --cert or --out, the provider may also use this installation's validation service.

Examples:
  befund tickets add-provider Nordbahn --identity https://nordbahn.example/identity --out nordbahn
  befund tickets add-provider Nordbahn --identity https://nordbahn.example/identity --cert sign.pem`;

export function addTo(program: Command): void {
  const tickets = program
    .command('tickets')
    .description('keep the list of those for whom the app answers ticket checks');

  withDataFlags(tickets.command('add-provider <name>'))
    .description('list a booking provider')
    .requiredOption('--identity <url>', 'its identity document, exactly as its QR codes spell it')
    .option('--token-origin <url>', 'where its access tokens come from, if on another origin')
    .option('--cert <file>', 'the certificate of the key that signs its tokens')
    .option('--kid <kid>', "its tokens' kid (default: 8 bytes of the certificate's SHA-256)")
    .addOption(
      new Option('--out <folder>', 'make it a cert.pem and key.pem instead').conflicts('cert'),
    )
    .addHelpText('after', EXAMPLES)
    .action((name: string, flags: ProviderFlags) =>
      withPart(flags, 'certificates', (installation) => addProvider(installation, name, flags)),
    );

  withDataFlags(tickets.command('add-service <name>'))
    .description("list another operator's validation service; the app shows NAME")
    .requiredOption('--url <url>', 'where it is')
    .requiredOption('--cert <file>', 'its ValidationServiceKey, which is its TLS certificate')
    .action((name: string, flags: DataFlags & { url: string; cert: string }) =>
      withPart(flags, 'certificates', async ({ status }) => {
        const fingerprint = fingerprintOf(publishedKeyOf(readCertificateFile(flags.cert).raw));

        await status.policy.addService({ name, origin: flags.url, fingerprint });
        console.log(`"${name}" is listed.`);
      }),
    );

  withDataFlags(tickets.command('list'))
    .description('print the listed providers and services as JSON')
    .action((flags: DataFlags) => withPart(flags, 'certificates', list));

  withDataFlags(tickets.command('remove <name>'))
    .description('take a provider or service off the list, at once')
    .action((name: string, flags: DataFlags) =>
      withPart(flags, 'certificates', async ({ status }) => {
        await status.policy.remove(name);
        console.log(`"${name}" is off the list.`);
      }),
    );
}

async function list({ status }: Opened<'certificates'>): Promise<void> {
  const { providers, services } = await status.policy.listings();

  printJson({
    providers: providers.map(({ key, ...provider }) => ({ ...provider, kid: key?.kid })),
    services,
  });
}

async function addProvider(
  installation: Opened<'certificates'>,
  name: string,
  flags: ProviderFlags,
): Promise<void> {
  const { identity: identityUrl, tokenOrigin, cert, kid, out } = flags;
  checkPeerName(name);
  if (kid && !cert) throw new SetupError('allow-list', '--kid needs --cert.');

  const listWith = (key: PublishedKey | undefined): Promise<void> =>
    installation.status.policy.addProvider({ name, identityUrl, tokenOrigin, key });

  if (out) await withNewKey(installation, name, out, listWith);
  else await listWith(cert ? tokenKeyIn(cert, kid) : undefined);

  console.log(`"${name}" is listed.`);
  if (out) console.log(`Its cert.pem and key.pem are in ${resolve(out)}.`);

  if ((out || cert) && !installation.settings.validation.enabled) {
    console.log('The validation service is off. Start with --set validation.enabled=true.');
  }
}

function tokenKeyIn(file: string, kid: string | undefined): PublishedKey {
  const { raw, publicKey } = readCertificateFile(file);
  const { namedCurve, modulusLength = 0 } = publicKey.asymmetricKeyDetails ?? {};
  const isRsa = publicKey.asymmetricKeyType === 'rsa' && modulusLength >= 2048;

  if (namedCurve !== 'prime256v1' && !isRsa) {
    throw new SetupError('allow-list', `${file} needs a P-256 key, or RSA with 2048 bits or more.`);
  }

  return { ...publishedKeyOf(raw), ...(kid && { kid }) };
}

/** Writes the files first: a listing whose key was never saved would only block the name. */
async function withNewKey(
  { authority }: Opened<'certificates'>,
  name: string,
  folder: string,
  listWith: (key: PublishedKey) => Promise<void>,
): Promise<void> {
  const files = { key: join(folder, 'key.pem'), cert: join(folder, 'cert.pem') };
  const existing = Object.values(files).find((file) => existsSync(file));
  if (existing) throw new SetupError('file-exists', `${existing} exists. Choose another folder.`);

  const { cert, key } = await authority.issueClient(name);

  try {
    writeFileSafely(files.key, key);
    writeFileSafely(files.cert, cert, 0o644);
    await listWith(publishedKeyOf(new X509Certificate(cert).raw));
  } catch (error) {
    for (const file of Object.values(files)) rmSync(file, { force: true });
    throw error;
  }
}
