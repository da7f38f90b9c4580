import { z } from 'zod';
import { HttpError } from '#platform/http/errors.ts';
import type { Actor } from '../../0-ground/actor.ts';
import type { Centre } from '../../0-ground/context.ts';
import { line, plainDate } from '../../0-ground/fields.ts';
import { change } from '../../0-ground/log/change.ts';
import { person } from '../../0-ground/person.ts';
import { reasonId } from '../../1-setup/organisations/setup.ts';
import { dayAt, requireSite } from '../../1-setup/organisations/sites.ts';
import { expectPeople } from '../bookings/lists.ts';
import { readingOptions } from './options.ts';
import { type Roster, readRoster } from './read.ts';
import { fault, firstOfEach, notice } from './remarks.ts';

/** The file comes again with the import, so that a preview leaves nothing on the server. */
export const upload = readingOptions.extend({
  file: z
    .string()
    .regex(/^[A-Za-z0-9+/]*={0,2}$/, { error: 'must be base64' })
    .describe('CSV or xlsx, in base64.'),
});

export const listImport = upload.extend({
  day: plainDate.describe('When the people are expected.'),
  reason: reasonId.optional(),
  facility: line(120).optional().describe('For those whose row names none.'),
});

export const preview = z.object({
  people: z.array(person).describe('Empty if there is any fault.'),
  faults: z.array(fault).describe('The first of each code.'),
  faultCount: z.int(),
  notices: z.array(notice).describe('The first of each code.'),
  noticeCount: z.int(),
});

export const imported = z.object({
  added: z.int(),
  known: z.int().describe('Those who were already expected there on that day.'),
});

type Upload = z.output<typeof upload>;

async function read(centre: Centre, actor: Actor, siteId: string, sent: Upload): Promise<Roster> {
  const today = dayAt(await requireSite(centre.db.read, actor, siteId), centre.clock.now());

  return readRoster(Buffer.from(sent.file, 'base64'), today, sent);
}

export async function previewList(
  centre: Centre,
  actor: Actor,
  siteId: string,
  sent: Upload,
): Promise<z.output<typeof preview>> {
  const { people, faults, notices } = await read(centre, actor, siteId, sent);

  return {
    people,
    faults: firstOfEach(faults),
    faultCount: faults.length,
    notices: firstOfEach(notices),
    noticeCount: notices.length,
  };
}

/** Imports everybody, or nobody. */
export async function importList(
  centre: Centre,
  actor: Actor,
  siteId: string,
  sent: z.output<typeof listImport>,
): Promise<z.output<typeof imported>> {
  const { day, reason, facility } = sent;
  const roster = await read(centre, actor, siteId, sent);

  if (roster.faults.length > 0) {
    throw new HttpError(400, 'faulty-list', 'The list has faults. Its preview names them.', [
      'file',
    ]);
  }

  const people = roster.people.map((one) => ({ ...(facility && { facility }), ...one }));
  const fields = [...new Set(people.flatMap(Object.keys))];

  return change(centre, actor, async (changing) => {
    const added = await expectPeople(centre, changing, actor, { siteId, day, reason }, people);

    await changing.record({ action: 'list-imported', fields });
    return { added, known: people.length - added };
  });
}
