export const RAPID_TEST_KINDS = ['antigen', 'rapid-pcr'] as const;
export const TEST_KINDS = ['lab-pcr', ...RAPID_TEST_KINDS] as const;
export const OUTCOMES = ['pending', 'negative', 'positive', 'invalid', 'redeemed'] as const;

export type RapidTestKind = (typeof RAPID_TEST_KINDS)[number];
export type TestKind = (typeof TEST_KINDS)[number];

/** `redeemed` is the wire's word for a result that has expired. */
export type Outcome = (typeof OUTCOMES)[number];

export interface TestResult {
  kind: TestKind;
  outcome: Outcome;
}

/**
 * The number that stands for a result on the wire. Each kind of test has five in a row.
 *
 * @example
 * toResultCode({ kind: 'antigen', outcome: 'negative' }); // 6
 */
export function toResultCode({ kind, outcome }: TestResult): number {
  return TEST_KINDS.indexOf(kind) * OUTCOMES.length + OUTCOMES.indexOf(outcome);
}

/**
 * The result that a number stands for, or `undefined` outside 0 to 14.
 *
 * @example
 * fromResultCode(12); // { kind: 'rapid-pcr', outcome: 'positive' }
 */
export function fromResultCode(code: number): TestResult | undefined {
  const kind = TEST_KINDS[Math.floor(code / OUTCOMES.length)];
  const outcome = OUTCOMES[code % OUTCOMES.length];

  return kind && outcome ? { kind, outcome } : undefined;
}

/** Apps know no codes for rapid PCR: its results reach them as those of a lab PCR test. */
export function asAppsSeeIt(result: TestResult): TestResult {
  return result.kind === 'rapid-pcr' ? { ...result, kind: 'lab-pcr' } : result;
}

/**
 * What an answer means for a test of the given kind. Servers say "pending" and "redeemed" in the
 * lab's codes for every kind; any other code from a foreign range is no result of this test.
 */
export function outcomeFor(kind: TestKind, answer: TestResult): Outcome {
  const expected = asAppsSeeIt({ kind, outcome: answer.outcome });
  if (expected.kind === asAppsSeeIt(answer).kind) return answer.outcome;

  const isForEveryKind = answer.outcome === 'pending' || answer.outcome === 'redeemed';
  return isForEveryKind && answer.kind === 'lab-pcr' ? answer.outcome : 'invalid';
}
