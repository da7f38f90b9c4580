/** The shape of what the centre says about data protection, in one language. */

export interface Notice {
  title: string;
  sections: { heading: string; text: string }[];
}

export interface ConsentTexts {
  /** What the person says, as when booking. */
  firstPerson: string;

  /** What staff attest at the desk. */
  attested: string;
}

export interface Texts {
  notice: Notice;
  staffNotice: Notice;
  consents: { anonymous: ConsentTexts; personal: ConsentTexts };
}

/** What the texts name of an installation. */
export interface Facts {
  operator: string;
  resultDays: number;
}
