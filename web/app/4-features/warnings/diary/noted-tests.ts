import { collection } from '#app/0-storage/collection.ts';
import { tests } from '#app/2-records/holdings/stored-test.ts';
import type { TestKind } from '#protocol/index.ts';

/** The diary's own copy of a result, which stays when the test is deleted (A11). */
export interface NotedTest {
  /** That of the test. */
  id: string;
  kind: TestKind;
  outcome: 'negative' | 'positive';
  testedAt: number;
}

export const notedTests = collection<NotedTest>('diary-tests');

/** Follows the owner's results, also when one is corrected or withdrawn, or its code ended. */
export async function noteTests(): Promise<void> {
  const noted = await notedTests.all();

  for (const { id, kind, outcome, familyMember, wasEnded, ...times } of await tests.all()) {
    const known = noted.find((candidate) => candidate.id === id);
    const testedAt = times.testedAt ?? times.registeredAt;
    const isOwn = familyMember === undefined;

    if (isOwn && (outcome === 'negative' || outcome === 'positive')) {
      const isCurrent = known?.outcome === outcome && known.testedAt === testedAt;
      if (!isCurrent) await notedTests.put({ id, kind, outcome, testedAt });
    } else if (known && !(isOwn && outcome === 'redeemed' && !wasEnded)) {
      await notedTests.remove(id);
    }
  }
}
