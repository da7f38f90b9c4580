import { inTwoLanguages } from '../../ui/language.tsx';

export const personTexts = inTwoLanguages({
  en: {
    fields: {
      givenName: 'Given name',
      familyName: 'Family name',
      birthDate: 'Birth date',
      sex: 'Sex',
      street: 'Street and number',
      postcode: 'Postcode',
      city: 'City',
      country: 'Country',
      phone: 'Phone',
      email: 'E-mail address',
      note: 'Note',
    },
    sexes: { female: 'female', male: 'male', diverse: 'diverse' },
    contact: 'Address and contact',
    dateForm: 'Day, month, year: 23.12.1990 or 23121990',
    wrongDate: 'Enter a past date with a four-digit year, such as 23.12.1990.',
    born: (day: string, age: number) => `${day}, aged ${age}`,
  },
  de: {
    fields: {
      givenName: 'Vorname',
      familyName: 'Nachname',
      birthDate: 'Geburtsdatum',
      sex: 'Geschlecht',
      street: 'Straße und Hausnummer',
      postcode: 'Postleitzahl',
      city: 'Ort',
      country: 'Land',
      phone: 'Telefon',
      email: 'E-Mail-Adresse',
      note: 'Notiz',
    },
    sexes: { female: 'weiblich', male: 'männlich', diverse: 'divers' },
    contact: 'Anschrift und Kontakt',
    dateForm: 'Tag, Monat, Jahr: 23.12.1990 oder 23121990',
    wrongDate: 'Geben Sie ein vergangenes Datum mit vierstelligem Jahr ein, etwa 23.12.1990.',
    born: (day, age) => `${day}, Alter ${age}`,
  },
});
