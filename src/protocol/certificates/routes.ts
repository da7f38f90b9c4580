const V1 = '/version/v1';

export const CERTIFICATE_ROUTES = {
  publicKey: `${V1}/publicKey`,
  download: `${V1}/dcc`,
  labId: `${V1}/labId`,
  search: (labId: string): string => `${V1}/publicKey/search/${labId}`,
  certificate: (testId: string): string => `${V1}/test/${testId}/dcc`,
  signHash: '/api/certify/v2/issue/hash',
};

export const MAX_ENCRYPTED_PAYLOAD_LENGTH = 1000;
export const MAX_WRAPPED_KEY_LENGTH = 600;

export const TRUST_FILES = {
  signers: `${V1}/ehn-dgc/dscs`,
  valueSets: (language: string): string => `${V1}/ehn-dgc/${language}/value-sets`,
  countries: `${V1}/ehn-dgc/onboarded-countries`,
  acceptanceRules: `${V1}/ehn-dgc/acceptance-rules`,
  invalidationRules: `${V1}/ehn-dgc/invalidation-rules`,
  boosterRules: `${V1}/booster-notification-rules`,
  revocations: `${V1}/dcc-rl/all`,
};

export const REVOCATION_FOLDER = `${V1}/dcc-rl/`;

export const VALUE_SET_LANGUAGES = ['de', 'en', 'bg', 'pl', 'ro', 'tr', 'uk'];
