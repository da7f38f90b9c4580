import { describe, expect, test } from 'vitest';
import { judgeCertificates, judgeRules } from '../../../test/support/certificate-vectors.ts';
import { hasVectors, readVectors } from '../../../test/support/vectors.ts';

describe.skipIf(!hasVectors)("the EU's test data", () => {
  test('every sound expectation of the certificates holds', async () => {
    const lines = await judgeCertificates(readVectors('wallet/hcert.json'));

    expect(lines.filter(({ holds }) => !holds)).toEqual([]);
    expect(lines).toHaveLength(1052);
  });

  test('every expectation of the business rules holds', () => {
    const lines = judgeRules(readVectors('wallet/business-rules.json'));

    expect(lines.filter(({ holds }) => !holds)).toEqual([]);
    expect(lines).toHaveLength(384);
  });
});
