import { Megaphone } from 'lucide-react';
import type { ReactElement } from 'react';
import { useCollection } from '#app/0-storage/collection.ts';
import { clock } from '#app/1-basics/time/clock.ts';
import type { StoredTest } from '#app/2-records/holdings/stored-test.ts';
import { LinkButton } from '#ui/Button.tsx';
import { Card } from '#ui/Card.tsx';
import { Message } from '#ui/Message.tsx';
import { useTexts } from '#ui/texts.ts';
import { canWarn, permits } from '../records/permits.ts';

/** The offer on a positive test's screen. */
export function WarnOthers({ test }: { test: StoredTest }): ReactElement | null {
  const t = useTexts('app.warn');
  const { data: known } = useCollection(permits);
  if (!known || !canWarn(test, clock.now())) return null;

  if (known.some(({ source, isUsed }) => source === test.id && isUsed)) {
    return <Message tone="good">{t('hasWarned')}</Message>;
  }

  return (
    <Card title={t('offer')}>
      <p>{t('offerLead')}</p>
      <LinkButton to={`/warn/${test.id}`} icon={Megaphone}>
        {t('title')}
      </LinkButton>
    </Card>
  );
}
