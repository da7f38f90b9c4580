import { BefundError } from '../lib/errors.ts';

export const CERTIFICATE_TYPES = ['test', 'vaccination', 'recovery'] as const;

export type CertificateType = (typeof CERTIFICATE_TYPES)[number];

/** Field names are the EU schema's, because rules address them. */
export interface Holder {
  /** Family and given name, then both as a passport's machine-readable zone spells them. */
  nam: { fn?: string; gn?: string; fnt?: string; gnt?: string };

  /** `YYYY-MM-DD`, `YYYY-MM`, `YYYY` or empty. Some issuers add a time of day. */
  dob: string;
}

interface Entry {
  /** The disease. */
  tg: string;

  /** The country of the test or vaccination. */
  co: string;

  /** The issuer's name. */
  is: string;

  /** The certificate's id. */
  ci: string;
}

export interface TestEntry extends Entry {
  /** Type of test, time of the sample, and result. */
  tt: string;
  sc: string;
  tr: string;

  /** A nucleic acid test's name, an antigen test's device id, and the centre. */
  nm?: string;
  ma?: string;
  tc?: string;
}

export interface VaccinationEntry extends Entry {
  /** Type of vaccine, product, and maker. */
  vp: string;
  mp: string;
  ma: string;

  /** Dose `dn` of `sd`, given on day `dt`. */
  dn: number;
  sd: number;
  dt: string;
}

export interface RecoveryEntry extends Entry {
  /** The day of the first positive test, and the first and last day of validity. */
  fr: string;
  df: string;
  du: string;
}

/** Has exactly one of `v`, `t` and `r`. */
export interface HealthCertificate extends Holder {
  ver: string;
  v?: [VaccinationEntry];
  t?: [TestEntry];
  r?: [RecoveryEntry];
}

/** A COSE_Sign1 message. Its byte strings are as received, because they are what was signed. */
export interface Cose {
  protectedHeader: Uint8Array;
  payload: Uint8Array;
  signature: Uint8Array;
  algorithm: number | undefined;
  kid: Uint8Array | undefined;
}

export interface Claims<Content = HealthCertificate> {
  hcert: Content;

  /** Usually a country code. */
  issuer: string;
  issuedAt: Date;
  expiresAt: Date;
}

export type TypedEntry =
  | { type: 'test'; entry: TestEntry }
  | { type: 'vaccination'; entry: VaccinationEntry }
  | { type: 'recovery'; entry: RecoveryEntry };

/** A certificate that fits the schema. Whether it is authentic is another question. */
export type Certificate = Claims & TypedEntry & { text: string; cose: Cose };

export type CertificateFault =
  | 'too-long'
  | 'prefix'
  | 'base45'
  | 'zlib'
  | 'too-large'
  | 'cbor'
  | 'cose'
  | 'claims'
  | 'schema'
  | 'encryption';

/** A certificate cannot be read or made. `code` names the first step that failed. */
export class CertificateError extends BefundError<CertificateFault> {}
