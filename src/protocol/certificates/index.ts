export { type CertificateCheck, checkCertificate } from './check.ts';
export { checkAtDoor, type DoorCheck } from './door.ts';
export { type DigestSigner, encodeCertificate } from './encode.ts';
export { readCertificate } from './read.ts';
export { evaluateLogic, type Rule } from './rules.ts';
export { type CertificateState, certificateState } from './state.ts';
export { transliterate } from './transliterate.ts';
export { type CountryCheck, checkForCountry } from './travel.ts';
export type { TrustLists } from './trust-lists.ts';
export {
  type Certificate,
  CertificateError,
  type CertificateFault,
  type HealthCertificate,
  type Holder,
} from './types.ts';
