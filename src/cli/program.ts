import { Command } from 'commander';
import { VERSION } from '#platform/base/package.ts';

const COMMANDS: Record<string, () => Promise<{ addTo(program: Command): void }>> = {
  up: () => import('./commands/up.ts'),
  serve: () => import('./commands/serve.ts'),
  service: () => import('./commands/service.ts'),
  partner: () => import('./commands/peers.ts'),
  organisation: () => import('./commands/organisation.ts'),
  staff: () => import('./commands/staff.ts'),
  link: () => import('./commands/link.ts'),
  roster: () => import('./commands/roster.ts'),
  cert: () => import('./commands/cert.ts'),
  trust: () => import('./commands/trust.ts'),
  policy: () => import('./commands/policy.ts'),
  tickets: () => import('./commands/tickets.ts'),
  warnings: () => import('./commands/warnings.ts'),
  hotline: () => import('./commands/hotline.ts'),
  gateway: () => import('./commands/gateway.ts'),
  federation: () => import('./commands/federation.ts'),
  jobs: () => import('./commands/jobs.ts'),
  settings: () => import('./commands/settings.ts'),
  keys: () => import('./commands/keys.ts'),
  backup: () => import('./commands/backup.ts'),
  restore: () => import('./commands/restore.ts'),
  doctor: () => import('./commands/doctor.ts'),
  erase: () => import('./commands/erase.ts'),
};

/** Loads only the `wanted` command, if there is such a one: a check should not wait for servers. */
export async function createProgram(wanted?: string): Promise<Command> {
  const program = new Command('befund')
    .description("Takes a rapid-test result from the test centre's desk to the person's phone.")
    .version(VERSION)
    .showHelpAfterError('Add --help to see how to use this command.');

  const all = Object.entries(COMMANDS);
  const named = all.filter(([name]) => name === wanted);

  for (const [, load] of named.length > 0 ? named : all) (await load()).addTo(program);
  return program;
}
