/** The columns that a list may have besides name and birth date. */

import type { Person } from '../../0-ground/person.ts';
import { folded, textOf } from './cells.ts';
import type { Meaning } from './heading-words.ts';
import type { Column } from './headings.ts';
import { type Line, placeIn } from './lines.ts';
import type { Remarks } from './remarks.ts';

/** A value for a field, and the column to blame if it will not do. */
export interface Entry {
  text: string;
  column: Column;
}

export type Entries = { [Field in keyof Person]?: Entry };

const SEXES = new Map(
  Object.entries({
    female: 'w f weiblich weibl female frau woman',
    male: 'm maennlich maennl male mann herr man',
    diverse: 'd x divers diverse other nonbinary',
  }).flatMap(([sex, words]) => words.split(' ').map((word) => [word, sex] as const)),
);

const NOT_KNOWN =
  /^(?:[-–—/?.]+|k\. ?a\.?|o\. ?a\.?|n\/a|n\.a\.|#n\/?[av]|null|keine?|keine angabe|ohne angabe|unbekannt|none|unknown)$/i;

const GERMANY = /^(?:d|de|deu|deutschland|germany)$/i;

export function detailsOf(line: Line, remarks: Remarks): Entries {
  const entry = (meaning: Meaning): Entry | undefined =>
    line.columns
      .filter((column) => column.meaning === meaning)
      .map((column) => ({ column, text: textOf(line.cells[column.index]) }))
      .find(({ text }) => text && !NOT_KNOWN.test(text));

  const [sex, email, country] = [entry('sex'), entry('email'), entry('country')];
  const address = split(entry('address'), /^(?<street>.+), ?(?<postcode>\d{4,5}) (?<city>[^,]+)$/);
  const town = split(entry('postcodeAndCity'), /^(?<postcode>\S*\d\S*) (?<city>.+)$/);

  const street = entry('street') ?? address.street ?? entry('address');
  const number = entry('houseNumber');
  const postcode = entry('postcode') ?? town.postcode ?? address.postcode;

  return {
    sex: sex && { ...sex, text: SEXES.get(folded(sex.text)) ?? sex.text },
    street: street && number ? { ...street, text: `${street.text} ${number.text}` } : street,
    postcode: postcode && withZero(line, postcode, country, remarks),
    city: entry('city') ?? town.city ?? entry('postcodeAndCity') ?? address.city,
    country,
    phone: entry('phone'),
    email: email && { ...email, text: email.text.replace(/^mailto:/i, '') },
    facility: entry('facility'),
    note: entry('note'),
  };
}

function split(entry: Entry | undefined, pattern: RegExp): Entries {
  if (!entry || entry.text.length > 300) return {};

  const parts = Object.entries(pattern.exec(entry.text)?.groups ?? {});
  return Object.fromEntries(parts.map(([field, text]) => [field, { ...entry, text }]));
}

/** A spreadsheet makes 1067 of Dresden's 01067. As text, four digits may be Vienna or Bern. */
function withZero(
  line: Line,
  postcode: Entry,
  country: Entry | undefined,
  remarks: Remarks,
): Entry {
  const isNumber = typeof line.cells[postcode.column.index] === 'number';
  const isGerman = country ? GERMANY.test(country.text) : isNumber;
  if (!isGerman || !/^\d{4}$/.test(postcode.text)) return postcode;

  const text = `0${postcode.text}`;

  remarks.notices.push({ code: 'zero-restored', ...placeIn(line, postcode.column), detail: text });
  return { ...postcode, text };
}
