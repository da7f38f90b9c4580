import type { Outcome } from '#protocol/results/codes.ts';
import { fromResultCode, outcomeFor, type TestKind } from '#protocol/results/codes.ts';
import { resultKeyOf, type TestId } from '#protocol/results/ids.ts';
import { RECEIPTS_ROUTE } from '#protocol/results/routes.ts';
import { fieldsOf } from './answers.ts';
import { type Connection, jsonCall, refusal } from './connection.ts';
import { ClientError } from './errors.ts';

/** What a result server knows of one of your results. */
export interface Receipt {
  outcome: Outcome;

  /** How many uploads it has had: 0 if it is unknown, another partner's or expired. */
  uploads: number;

  /** Whether a phone has fetched the latest upload. */
  isFetched: boolean;
}

export async function askForReceipts(
  connection: Connection,
  tests: { kind: TestKind; id: string }[],
): Promise<Receipt[]> {
  const ids = tests.map(({ kind, id }) => resultKeyOf(kind, id as TestId));

  const answer = await connection.send(jsonCall(RECEIPTS_ROUTE, { ids }));
  if (answer.status !== 200) throw refusal(answer);

  const { receipts } = fieldsOf(answer.body.toString());

  return tests.map(({ kind }, index) => {
    const { testResult, uploads, fetched } = (Array.isArray(receipts) && receipts[index]) || {};
    const result = fromResultCode(testResult);

    if (!result || !Number.isInteger(uploads) || typeof fetched !== 'boolean') {
      throw new ClientError('bad-answer', 'The answer holds no receipt for each id.');
    }

    return { outcome: outcomeFor(kind, result), uploads, isFetched: fetched };
  });
}
