import { z } from 'zod';
import { id, line, plainDate } from '../../0-ground/fields.ts';

const timeOfDay = z
  .string()
  .regex(/^(([01]\d|2[0-3]):[0-5]\d|24:00)$/, { error: 'must be a time such as 08:30' });

const openingHours = z
  .object({
    weekday: z.int().min(1).max(7).describe('1 is Monday.'),
    from: timeOfDay,
    until: timeOfDay,
  })
  .refine(({ from, until }) => from < until, { path: ['until'], error: 'must be after the start' });

export type OpeningHours = z.output<typeof openingHours>;

/** How a site works. Every part has a default, so a setup that was stored earlier still reads. */
export const siteSetup = z.object({
  phone: line(40).optional(),
  bsnr: z
    .string()
    .regex(/^\d{9}$/, { error: 'must have nine digits' })
    .optional(),
  healthOffice: line(200).optional().describe('Where its reports go.'),
  rapidPcr: z.boolean().default(true),
  closed: z.boolean().default(false).describe('A closed site takes no tests and no bookings.'),

  kitIds: z
    .array(id)
    .max(50)
    .default([])
    .describe(
      'Its choice from the catalogue, default first. Empty: every kit that is not retired.',
    ),

  hours: z
    .array(openingHours)
    .max(28)
    .refine((all) => !overlaps(all), { error: 'must not overlap' })
    .default([]),
  closedDays: z.array(plainDate).max(366).default([]),
  slotMinutes: z.int().min(5).max(60).default(15),
  slotCapacity: z.int().min(0).max(500).default(0).describe('0 switches online booking off.'),
  daysAhead: z.int().min(0).max(14).default(7),
});

export type SiteSetup = z.output<typeof siteSetup>;

function overlaps(all: OpeningHours[]): boolean {
  return all.some((one, index) =>
    all
      .slice(index + 1)
      .some(
        ({ weekday, from, until }) =>
          weekday === one.weekday && from < one.until && one.from < until,
      ),
  );
}
