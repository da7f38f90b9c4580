import type { AnswerOf, BodyOf } from '../../0-ground/api/call.ts';

export type Site = AnswerOf<'GET /api/sites'>[number];

/** A form's values, in which an empty text stands for a detail that was not given. */
export type TypedSite = Required<Omit<Site, 'id'>>;

export function toTyped(site: Site | undefined): TypedSite {
  return {
    name: '',
    address: '',
    timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
    phone: '',
    bsnr: '',
    healthOffice: '',
    rapidPcr: false,
    closed: false,
    kitIds: [],
    closedDays: [],
    slotMinutes: 15,
    slotCapacity: 0,
    daysAhead: 7,
    ...site,

    // A time field cannot show 24:00.
    hours: (site?.hours ?? []).map((span) => ({
      ...span,
      until: span.until.replace('24:', '00:'),
    })),
  };
}

export function fromTyped(typed: TypedSite): BodyOf<'POST /api/sites'> {
  return {
    ...typed,
    phone: typed.phone.trim() || undefined,
    bsnr: typed.bsnr.trim() || undefined,
    healthOffice: typed.healthOffice.trim() || undefined,
    hours: typed.hours.map((span) => ({ ...span, until: span.until.replace('00:00', '24:00') })),
  };
}
