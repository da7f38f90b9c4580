/** What offices call their columns, folded: in lower case, with ae, oe, ue and ss, and no signs. */
const WORDS = {
  givenName:
    'vorname vornamen rufname vname firstname firstnames givenname givennames forename forenames first',
  familyName: 'nachname familienname zuname nname lastname surname familyname last',

  /** Means whichever part of the name has no column of its own, or all of it. */
  name: 'name namen fullname vollername vollstaendigername',
  givenThenFamily:
    'vornamename vornamenachname vorundnachname vorundzuname vornameundnachname vornameundname firstandlastname firstnamelastname',
  familyThenGiven:
    'namevorname nachnamevorname familiennamevorname nameundvorname nachnameundvorname lastnamefirstname surnamefirstname lastfirst',
  birthDate:
    'geburtsdatum gebdatum gebdat geburtsdat geb gebam geboren geborenam geburtstag gebtag dateofbirth birthdate birthday dob born bornon',
  sex: 'geschlecht geschl mw mwd wmd sex gender',
  street:
    'strasse str strassenr strassehausnummer strassehausnr strassehnr strasseundhausnummer strasseundnr strnr street streetaddress streetandnumber addressline1',
  houseNumber: 'hausnummer hausnr hnr housenumber houseno',
  address: 'adresse anschrift wohnanschrift address homeaddress',
  postcode: 'plz postleitzahl postcode postalcode zip zipcode',
  city: 'ort wohnort stadt city town',
  postcodeAndCity: 'plzort plzwohnort plzundort postcodecity zipcity',
  country: 'land staat country',
  phone:
    'telefon telefonnummer telefonnr tel telnr rufnummer handy handynummer mobil mobilnummer mobiltelefon festnetz phone phonenumber telephone telephonenumber mobile mobilephone mobilenumber',
  email: 'email emailadresse mail mailadresse emailaddress',
  facility:
    'einrichtung heim pflegeheim schule kita firma betrieb arbeitgeber facility carehome school company employer',
  note: 'bemerkung bemerkungen anmerkung anmerkungen notiz notizen hinweis kommentar note notes comment comments remark remarks',
};

export type Meaning = keyof typeof WORDS;

export const MEANINGS = new Map(
  (Object.keys(WORDS) as Meaning[]).flatMap((meaning) =>
    WORDS[meaning].split(' ').map((word) => [word, meaning] as const),
  ),
);

/** Whose column it is, as in "Vorname des Bewohners". A guardian's or a doctor's does not match. */
export const THE_PERSON =
  /(?:des|der)?(?:bewohner|schueler|mitarbeiter|patient|teilnehmer|kind|resident|student|pupil|employee)(?:innen|in|en|es|s)?/;
