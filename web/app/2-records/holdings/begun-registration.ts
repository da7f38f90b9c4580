import { collection } from '../../0-storage/collection.ts';

export interface Choices {
  familyMember: string | undefined;
  wantsCertificate: boolean;

  /** A lab test earns a certificate only if it is registered with this. */
  birthDate: string | undefined;
}

/** What is stored before a code is sent, so that a lost answer does not spend it (A13). */
export interface Unfinished {
  /** The id that the test will have. */
  id: string;
  fingerprint: string;

  /** The code. It goes with this record, once the server has answered (A2). */
  text: string;
  secret: string;

  /** The latest first, and one for each birth date: the server may have taken any of them. */
  attempts: Choices[];
}

/** Another phone was first. This stays until the person has been told. */
export interface Refused {
  id: string;
  fingerprint: string;
  isRefused: true;
}

export const begunRegistrations = collection<Unfinished | Refused>('registrations');
