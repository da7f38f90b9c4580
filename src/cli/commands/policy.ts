import { type Command, Option } from 'commander';
import type { DataFlags } from '#installation/configuration/configuration.ts';
import { withPart } from '#installation/wiring/one-part.ts';
import { SetupError } from '#platform/base/errors.ts';
import { readTextFile } from '#platform/base/files.ts';
import { printPolicy } from '#protocol/policy/print.ts';
import { readPolicy } from '#protocol/policy/read.ts';
import { type Policy, PolicyError } from '#protocol/policy/types.ts';
import { PROFILE_NAMES, PROFILES, type ProfileName } from '#services/policy/profiles/index.ts';
import { withDataFlags } from '../terminal/data-flags.ts';
import { printJson } from '../terminal/output.ts';
import { addSigningKeyCommands } from './signing-keys.ts';

interface Flags extends DataFlags {
  profile?: ProfileName;
}

const EXAMPLE = `
Example:
  befund policy show > policy.json    # then edit it
  befund policy check policy.json
  befund policy publish policy.json`;

export function addTo(program: Command): void {
  const policy = program
    .command('policy')
    .description("set the rules from which the app works out each person's status")
    .addHelpText('after', EXAMPLE);

  const profile = (description: string): Option =>
    new Option('--profile <name>', description).choices(PROFILE_NAMES);

  withDataFlags(policy.command('show'))
    .description('print the published policy')
    .addOption(profile('print a shipped profile instead, without a server'))
    .action(show);

  policy
    .command('check <file>')
    .description('sum up a policy as JSON, or name its faults, without a server')
    .action((file: string) => printJson(summaryOf(readPolicyFile(file).policy)));

  withDataFlags(policy.command('publish [file]'))
    .description('sign and publish a policy; a faulty one changes nothing')
    .addOption(profile('publish a shipped profile instead of a file'))
    .action(publish);

  addSigningKeyCommands(policy, ({ status }) => status.policy.files);
}

async function show(flags: Flags): Promise<void> {
  const source = flags.profile
    ? printPolicy(PROFILES[flags.profile])
    : await withPart(flags, 'certificates', ({ status }) => status.policy.source());

  console.log(source.trimEnd());
}

async function publish(file: string | undefined, flags: Flags): Promise<void> {
  const source = sourceOf(file, flags.profile);
  const { name } = await withPart(flags, 'certificates', ({ status }) =>
    status.policy.publish(source),
  );

  console.log(`"${name}" is published. Apps take it up when they are next opened.`);
}

function sourceOf(file: string | undefined, profile: ProfileName | undefined): string {
  if (file && !profile) return readPolicyFile(file).source;
  if (profile && !file) return printPolicy(PROFILES[profile]);

  throw new SetupError('policy', 'Name either a file or a --profile.');
}

function readPolicyFile(file: string): { source: string; policy: Policy } {
  const source = readTextFile(file, 'the policy');

  try {
    return { source, policy: readPolicy(source) };
  } catch (cause) {
    if (!(cause instanceof PolicyError)) throw cause;

    const lines = [`${file} is not a usable policy:`, ...cause.faults];
    throw new SetupError('policy', lines.join('\n  '), { cause });
  }
}

function summaryOf(policy: Policy): object {
  const { name, admission = [], vaccination = [], notices = [], renewal = [] } = policy;

  return {
    name,
    admission: admission.map(({ id }) => id),
    vaccination: vaccination.map(({ id }) => id),
    notices: notices.map(({ id }) => id),
    renewal: renewal.map(({ action }) => action),
    blocking: policy.blocking?.length ?? 0,
  };
}
