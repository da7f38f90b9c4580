import { ClientError, type FetchedResult } from '#client/browser.ts';
import { changeTogether } from '../../0-storage/collection.ts';
import { exclusively } from '../../0-storage/locks.ts';
import type { Change } from '../../0-storage/vault.ts';
import { server } from '../../1-basics/server/server.ts';
import { fetchOperator } from '../../1-basics/server/useOperator.ts';
import { clock } from '../../1-basics/time/clock.ts';
import { certificates } from '../holdings/stored-certificate.ts';
import { type StoredTest, tests } from '../holdings/stored-test.ts';
import { asEnded, asExpired, hasResult, mayHaveExpired, withResult } from './states.ts';
import { isWithdrawal } from './withdrawals.ts';

/** `unconfirmed`: the server knows less than the phone, as after a restore. Nothing changes then. */
export type Refreshed = 'current' | 'unconfirmed';

/** Asks the server about a test, and stores what has changed. */
export function refreshResult(id: string): Promise<Refreshed> {
  // One tab at a time, or a slow answer could overwrite a later one.
  return exclusively(`result/${id}`, async () => {
    const test = await tests.get(id);
    if (!test) return 'current';

    const change = await changeFor(test);
    if (!change) return 'unconfirmed';

    const hasChanged = JSON.stringify(change(test)) !== JSON.stringify(test);
    if (hasChanged) await changeTogether(() => changing(id, change));

    return 'current';
  });
}

type TestChange = (test: StoredTest) => StoredTest;

async function changeFor(test: StoredTest): Promise<TestChange | undefined> {
  const answer = await answerFor(test);

  if (!answer || answer.outcome === 'redeemed') {
    const { resultDays } = await fetchOperator();
    if (mayHaveExpired(test, resultDays, clock.serverTime())) return asExpired;

    if (!answer) return undefined;

    // A lab's code carries no time, so the result may have been old when the code was scanned.
    return test.testedAt === null ? asExpired : asEnded;
  }

  if (answer.outcome !== 'pending') return (current) => withResult(current, answer);

  const isLost = hasResult(test) && !isWithdrawal(test.id, answer, clock.serverTime());
  return isLost ? undefined : (current) => withResult(current, { outcome: 'pending' });
}

/** Nothing if the server does not know the token. */
async function answerFor(test: StoredTest): Promise<FetchedResult | undefined> {
  try {
    return await server.fetchAnswer(test);
  } catch (error) {
    if (error instanceof ClientError && error.code === 'unknown-token') return undefined;
    throw error;
  }
}

/** A certificate falls with the negative result that it was issued for (S12). */
async function changing(id: string, change: TestChange): Promise<Change[]> {
  const test = await tests.get(id);
  if (!test) return [];

  const changed = change(test);
  const request = test.certificate;
  const hasFallen = test.outcome === 'negative' && changed.outcome !== 'negative';
  const fallen = hasFallen && request?.step === 'received' && (await certificates.get(request.id));

  return [
    tests.putting(changed),
    ...(fallen ? [certificates.putting({ ...fallen, wasCorrected: true })] : []),
  ];
}
