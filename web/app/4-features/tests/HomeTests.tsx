import { ScanLine } from 'lucide-react';
import type { ReactElement } from 'react';
import { useCollection } from '#app/0-storage/collection.ts';
import { type StoredTest, tests } from '#app/2-records/holdings/stored-test.ts';
import { from } from '#app/3-slots/lazy-part.tsx';
import { LinkButton } from '#ui/Button.tsx';
import { Card } from '#ui/Card.tsx';
import { Message } from '#ui/Message.tsx';
import { useTexts } from '#ui/texts.ts';
import { BegunTests } from './registering/BegunTests.tsx';

const TestLists = from<'TestLists', { stored: StoredTest[] }>(
  () => import('./TestLists.tsx'),
  'TestLists',
);

export function HomeTests(): ReactElement {
  const t = useTexts('app.home');
  const frame = useTexts('app.frame');
  const { data: stored, isError } = useCollection(tests);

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

      {stored && stored.length > 0 && <TestLists stored={stored} />}

      <LinkButton to="/scan" icon={ScanLine}>
        {t('scan')}
      </LinkButton>
    </>
  );
}
