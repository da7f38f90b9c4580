import type { ReactElement } from 'react';
import type { StoredTest } from '#app/2-records/holdings/stored-test.ts';
import { useTexts } from '#ui/texts.ts';
import { isEarlier } from './relations.ts';
import { TestTile } from './TestTile.tsx';

export function TestLists({ stored }: { stored: StoredTest[] }): ReactElement {
  const t = useTexts('app.home');
  const earlier = stored.filter((test) => isEarlier(test, stored));
  const own = stored.filter((test) => test.familyMember === undefined && !earlier.includes(test));
  const family = stored.filter((test) => test.familyMember !== undefined);

  return (
    <>
      {own.length > 0 && <TestList listed={own} />}

      {earlier.length > 0 && (
        <div className="stack">
          <h2>{t('earlier')}</h2>
          <TestList listed={earlier} />
        </div>
      )}

      {family.length > 0 && (
        <div className="stack">
          <h2>{t('family')}</h2>
          <TestList listed={family} />
        </div>
      )}
    </>
  );
}

function TestList({ listed }: { listed: StoredTest[] }): ReactElement {
  return (
    <ul className="plain-list stack">
      {listed
        .toSorted((a, b) => b.registeredAt - a.registeredAt)
        .map((test) => (
          <li key={test.id}>
            <TestTile test={test} />
          </li>
        ))}
    </ul>
  );
}
