import type { Role } from '../../0-ground/actor.ts';
import type { Person } from '../../0-ground/person.ts';
import type { KitDetails } from '../../1-setup/kits/catalogue.ts';
import type { NewSite } from '../../1-setup/organisations/sites.ts';

/** Everyone and everything in the training organisation. All of it is invented. */

export const NAME = 'Testzentrum Musterstadt';

const SITE = {
  timeZone: 'Europe/Berlin',
  healthOffice: 'Gesundheitsamt Musterstadt, Amtsweg 2, 12345 Musterstadt',
  hours: [1, 2, 3, 4, 5, 6, 7].map((weekday) => ({ weekday, from: '08:00', until: '20:00' })),
};

export const SITES: [NewSite, NewSite] = [
  {
    ...SITE,
    name: 'Am Markt',
    address: 'Marktplatz 1, 12345 Musterstadt',
    phone: '030 23125 100',
    slotCapacity: 4,
  },
  {
    ...SITE,
    name: 'Bahnhof',
    address: 'Bahnhofstraße 9, 12345 Musterstadt',
    slotCapacity: 2,
    rapidPcr: false,
  },
];

export const STAFF: { name: string; email: string; roles: Role[] }[] = [
  {
    name: 'Lena Leitner',
    email: 'lead@training.example',
    roles: ['desk', 'lab', 'reporting', 'billing', 'admin'],
  },
  { name: 'Deniz Aydın', email: 'desk@training.example', roles: ['desk'] },
  { name: 'Lukas Brandt', email: 'lab@training.example', roles: ['lab'] },
];

export function kitsIn(year: number): KitDetails[] {
  const kit = { manufacturer: 'Muster Diagnostik', retired: false };
  const lots = (prefix: string): KitDetails['lots'] => [
    { number: `${prefix}-0417`, expiresOn: `${year + 2}-06-30` },
    { number: `${prefix}-0233`, expiresOn: `${year - 1}-03-31` },
  ];

  return [
    {
      ...kit,
      code: 'AT001/00',
      name: 'Muster Antigen Nasal',
      kind: 'antigen',
      euId: '1468',
      minutes: 15,
      lots: lots('N'),
    },
    {
      ...kit,
      code: 'AT002/00',
      name: 'Muster Antigen Saliva',
      kind: 'antigen',
      minutes: 10,
      lots: lots('S'),
    },
    {
      ...kit,
      code: 'NA003/00',
      name: 'Muster PCR Express',
      kind: 'rapid-pcr',
      minutes: 30,
      lots: lots('P'),
    },
  ];
}

const GIVEN_NAMES = {
  female: ['Hanna', 'Elif', 'Greta', 'Olena', 'Marie', 'Thi Lan', 'Sabine', 'Zofia', 'Amira'],
  male: ['Jonas', 'Mehmet', 'Jörg-Uwe', 'Paweł', 'Felix', 'Samir', 'Günter', 'Matteo', 'Ben'],
};

const FAMILY_NAMES =
  'Albers Yılmaz Krüger Nowak Lorenzen Nguyễn Weißmüller Haddad Vogt Kovalenko Rossi Öztürk Becker Sommer Petrović Lindner Hoffmann'.split(
    ' ',
  );

const STREETS = ['Lindenallee', 'Am Mühlbach', 'Große Straße', 'Gartenweg', 'Schulstraße'];

/** Always the same person for the same number. */
export function personNumber(number: number): Person {
  const pick = (list: string[], step = 1): string => list[(number * step) % list.length] ?? '';
  const digits = (value: number): string => String(value).padStart(2, '0');
  const sex = number % 2 === 0 ? 'female' : 'male';

  return {
    givenName: pick(GIVEN_NAMES[sex]),
    familyName: pick(FAMILY_NAMES, 5),
    birthDate: `${1942 + ((number * 37) % 62)}-${digits(1 + ((number * 7) % 12))}-${digits(1 + ((number * 11) % 28))}`,
    sex,
    street: `${pick(STREETS)} ${1 + (number % 47)}`,
    postcode: '12345',
    city: 'Musterstadt',
    phone: `030 23125 ${String(number % 1000).padStart(3, '0')}`,
  };
}
