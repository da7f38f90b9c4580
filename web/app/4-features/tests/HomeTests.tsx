import { ScanLine } from 'lucide-react';
import type { ReactElement } from 'react';
import { LinkButton } from '#ui/Button.tsx';
import { Card } from '#ui/Card.tsx';
import { Message } from '#ui/Message.tsx';
import { useTexts } from '#ui/texts.ts';
import { useCollection } from '../../0-storage/collection.ts';
import { type StoredTest, tests } from '../../2-records/holdings/stored-test.ts';
import { BegunTests } from './registering/BegunTests.tsx';
import { isEarlier } from './relations.ts';
import { TestTile } from './TestTile.tsx';

export function HomeTests(): ReactElement {
  const t = useTexts('app.home');
  const frame = useTexts('app.frame');
  const { data: stored, isError } = useCollection(tests);
  const earlier = stored?.filter((test) => isEarlier(test, stored)) ?? [];
  const own =
    stored?.filter((test) => test.familyMember === undefined && !earlier.includes(test)) ?? [];
  const family = stored?.filter((test) => test.familyMember !== undefined) ?? [];

  return (
    <>
      {isError && <Message tone="bad">{frame('noStorage')}</Message>}

      <BegunTests />

      {stored?.length === 0 && (
        <Card title={t('howItWorks')}>
          <ol className="points">
            {t.list('steps').map((step) => (
              <li key={step}>{step}</li>
            ))}
          </ol>
          <p className="muted small">{t('age')}</p>
        </Card>
      )}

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

      <LinkButton to="/scan" icon={ScanLine}>
        {t('scan')}
      </LinkButton>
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
