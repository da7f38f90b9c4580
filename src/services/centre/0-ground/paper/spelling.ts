/** How printouts write names, dates, addresses and kits. */

import { DateTime } from 'luxon';
import { inLatin, type Names } from '#protocol/people/names.ts';
import type { Person } from '../person.ts';
import type { NamedPerson, PrintedKit, PrintedSite } from './contents.ts';

type Zoned = Pick<PrintedSite, 'timeZone'>;

const at = ({ timeZone }: Zoned, moment: Date): DateTime =>
  DateTime.fromJSDate(moment, { zone: timeZone }).setLocale('de');

export const dayOf = (site: Zoned, moment: Date): string => at(site, moment).toFormat('dd.MM.yyyy');
export const timeOf = (site: Zoned, moment: Date): string => at(site, moment).toFormat('HH:mm');

export function momentOf(site: Zoned, moment: Date): string {
  return `${dayOf(site, moment)} ${timeOf(site, moment)}`;
}

/** For papers that travel. */
export function zonedMomentOf(site: Zoned, moment: Date): string {
  return `${momentOf(site, moment)} (UTC${at(site, moment).toFormat('Z')})`;
}

/** With XX for what is unknown, as passports have it. */
export function birthDateOf({ birthDate }: NamedPerson): string {
  const [year, month = 'XX', day = 'XX'] = birthDate.split('-');

  return `${day}.${month}.${year}`;
}

/** The name as `write` puts it, in Latin letters. Empty if that adds nothing. */
export function latinLine(person: Names, write: (names: Names) => string | undefined): string {
  const latin = write(inLatin(person)) ?? '';

  return latin === write(person) ? '' : latin;
}

export function joined(parts: (string | null | undefined)[], separator = ', '): string {
  return parts.filter(Boolean).join(separator);
}

export function addressOf({ street, postcode, city, country }: Person): string {
  return joined([street, joined([postcode, city], ' '), country]);
}

export function kitOf(kit: PrintedKit | null | undefined): string {
  return joined([kit?.name, kit?.manufacturer, kit?.id]);
}
