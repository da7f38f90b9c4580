import { fromUnixSeconds } from '#protocol/lib/time.ts';
import { fromResultCode, type TestResult } from '#protocol/results/codes.ts';
import { ClientError } from './errors.ts';

export interface ResultAnswer {
  result: TestResult;
  sampledAt: Date | undefined;
  labId: string | undefined;
}

/** The fields of a JSON object that a server sent. */
export function fieldsOf(body: string): Record<string, unknown> {
  try {
    return { ...JSON.parse(body) };
  } catch (cause) {
    throw new ClientError('bad-answer', 'The server did not answer with JSON.', { cause });
  }
}

export function readResultAnswer(body: string): ResultAnswer {
  const { testResult, sc, labId } = fieldsOf(body);
  const result = typeof testResult === 'number' ? fromResultCode(testResult) : undefined;
  if (!result) throw new ClientError('bad-answer', 'The answer holds no known result code.');

  return {
    result,
    sampledAt: typeof sc === 'number' ? fromUnixSeconds(sc) : undefined,
    labId: typeof labId === 'string' ? labId : undefined,
  };
}
