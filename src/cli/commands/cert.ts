import { type Command, InvalidArgumentError, Option } from 'commander';
import { createCertificateClient } from '#client/certificates/phone.ts';
import { createPolicyClient } from '#client/status/policy.ts';
import type { DataFlags } from '#installation/configuration/configuration.ts';
import type { DoorCheck, DoorRefusal } from '#protocol/certificates/door.ts';
import { toListedSigner } from '#protocol/certificates/signer-certificate.ts';
import { NO_TRUST_LISTS, type TrustLists } from '#protocol/certificates/trust-lists.ts';
import { isPlainDate } from '#protocol/lib/time.ts';
import { checkAtDoorUnder } from '#protocol/policy/door.ts';
import type { Policy } from '#protocol/policy/types.ts';
import { readSignerFile, readTrustFiles } from '#services/certificates/trust/formats/files.ts';
import { certificatesIn } from '../certificates/codes.ts';
import { printable } from '../certificates/printable.ts';
import { withDataFlags } from '../terminal/data-flags.ts';
import { printJson } from '../terminal/output.ts';

interface CheckFlags extends DataFlags {
  url?: string;
  signers?: string;
  country?: string;
  at?: Date;
  json?: true;
}

interface Trusted {
  lists: TrustLists;
  policy?: Policy;

  /** The country whose rules apply unless another is named. */
  home?: string;
}

const REFUSALS: Record<DoorRefusal, string> = {
  unreadable: 'the code is damaged, or is no EU certificate',
  'not-authentic': 'no trusted signer stands for it',
  expired: 'it has expired',
  revoked: 'it was revoked',
  'not-accepted': 'it does not meet the rules',
};

const EXAMPLES = `
The source is the text of a code (quote it), a text file, a picture, a PDF, or - for texts on
standard input. The command stores nothing, and exits with 1 unless every certificate is valid.

Examples:
  befund cert check photo.jpg
  befund cert check certificate.pdf --url https://befund.example --country DE
  befund cert check 'HC1:6BF…' --signers signers.pem`;

export function addTo(program: Command): void {
  const cert = program.command('cert').description('check EU certificates, as at a door');

  withDataFlags(cert.command('check <source>'))
    .description("say whether a certificate is valid, with its holder's name and birth date")
    .option(
      '--url <url>',
      "trust what an installation publishes, instead of the data folder's lists",
      toUrl,
    )
    .addOption(
      new Option(
        '--signers <file>',
        'trust only these signers, with no rules or revocations',
      ).conflicts(['url', 'country']),
    )
    .option('--country <code>', "whose rules apply (default: the data folder's country)", toCountry)
    .option('--at <time>', 'check for this time, such as 2021-07-01T12:00:00Z', toInstant)
    .option('--json', 'print a JSON list')
    .addHelpText('after', EXAMPLES)
    .action(check);
}

async function check(source: string, flags: CheckFlags): Promise<void> {
  const texts = await certificatesIn(source);
  const { lists, policy, home } = await trustOf(flags);
  const options = { at: flags.at ?? new Date(), country: flags.country ?? home };

  const checks = await Promise.all(
    texts.map((text) => checkAtDoorUnder(policy, text, lists, options)),
  );

  if (flags.json) printJson(checks);
  else console.log(checks.map(inWords).join('\n\n'));

  if (checks.some(({ valid }) => !valid)) process.exitCode = 1;
}

async function trustOf(flags: CheckFlags): Promise<Trusted> {
  if (flags.url) {
    const server = { url: flags.url };

    return {
      lists: await createCertificateClient(server).downloadTrustLists(),
      policy: (await createPolicyClient(server).downloadPolicy())?.policy,
    };
  }

  if (flags.signers) {
    const { entries } = readTrustFiles([flags.signers], readSignerFile);

    return { lists: { ...NO_TRUST_LISTS, signers: entries.map(toListedSigner) } };
  }

  const { withPart } = await import('#installation/wiring/one-part.ts');

  return withPart(flags, 'certificates', async ({ certificates, status, settings }) => ({
    lists: await certificates.trust.lists(),
    policy: await status.policy.current(),
    home: settings.certificates.country,
  }));
}

function inWords(result: DoorCheck): string {
  if (!result.valid) return `NOT VALID: ${REFUSALS[result.reason]}.`;

  const { name, standardName, birthDate } = result.holder;
  const lines = ['VALID', `Name: ${name} (${standardName})`, `Born: ${birthDate || 'not stated'}`];

  return lines.map(printable).join('\n');
}

function toUrl(text: string): string {
  if (/^https?:\/\//.test(text) && URL.canParse(text)) return text;

  throw new InvalidArgumentError('Write it like https://befund.example.');
}

function toCountry(text: string): string {
  if (/^[A-Za-z]{2}$/.test(text)) return text.toUpperCase();

  throw new InvalidArgumentError('Write it as two letters, such as DE.');
}

function toInstant(text: string): Date {
  const instant = new Date(text);
  if (isPlainDate(text.slice(0, 10)) && !Number.isNaN(instant.getTime())) return instant;

  throw new InvalidArgumentError('Write it like 2021-07-01T12:00:00Z.');
}
