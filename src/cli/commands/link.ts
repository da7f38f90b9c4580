import type { Command } from 'commander';
import { SetupError } from '#platform/base/errors.ts';
import { readTestLink } from '#protocol/links/read.ts';
import { LinkError, type TestLink } from '#protocol/links/types.ts';
import { printJson } from '../terminal/output.ts';

const EXAMPLE = `
Quote the link, because a shell takes ? and # for its own.

Example:
  befund link check 'https://s.coronawarn.app?v=1#eyJ0aW1lc3RhbXAiOjE2…'`;

export function addTo(program: Command): void {
  program
    .command('link')
    .description('work with test links, without a server')
    .command('check <link>')
    .description("recompute a link's hash and print its fields as JSON, or name its fault")
    .addHelpText('after', EXAMPLE)
    .action((text: string) => printJson(fieldsOf(read(text))));
}

function read(text: string): TestLink {
  try {
    return readTestLink(text);
  } catch (cause) {
    if (!(cause instanceof LinkError)) throw cause;

    throw new SetupError('link', `${cause.code}: ${cause.message}`, { cause });
  }
}

/** Named as in the link's own payload. */
function fieldsOf(link: TestLink): object {
  const { kind, registrationKey } = link;
  if (link.kind === 'lab-pcr') return { kind, guid: link.guid, registrationKey };

  return {
    kind,
    fn: link.person?.givenName ?? null,
    ln: link.person?.familyName ?? null,
    dob: link.person?.birthDate ?? null,
    timestamp: link.timestamp,
    testid: link.reference,
    salt: link.salt,
    dgc: link.certificate,
    hash: link.id,
    registrationKey,
  };
}
