export const DISEASES = ['covid-19'] as const;

/** What staff read off a test. */
export const FINDINGS = ['negative', 'positive', 'invalid'] as const;
