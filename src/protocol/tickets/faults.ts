/** The identifiers of our validation service's own checks. The app has its own words for each. */
export const TECHNICAL_FAULTS = {
  UNREADABLE: 'The certificate cannot be read.',
  SIGNATURE: 'The certificate is not signed by a known issuer.',
  EXPIRED: 'The certificate does not last for the time asked.',
  REVOKED: 'The certificate is revoked or blocked.',
  NO_PROOF: 'The certificate shows no full vaccination, current recovery or negative test.',
  HOLDER: "The name or birth date is not the booking's.",
  TYPE: 'The provider does not accept this type of certificate.',
};

export type TechnicalFault = keyof typeof TECHNICAL_FAULTS;

export function isTechnicalFault(identifier: string): identifier is TechnicalFault {
  return Object.hasOwn(TECHNICAL_FAULTS, identifier);
}
