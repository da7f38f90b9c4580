import { Megaphone } from 'lucide-react';
import type { ReactElement } from 'react';
import { LinkButton } from '#ui/Button.tsx';
import { Card } from '#ui/Card.tsx';
import { useTexts } from '#ui/language.tsx';
import { Message } from '#ui/Message.tsx';
import { useCollection } from '../../storage/collection.ts';
import type { StoredTest } from '../../tests/stored-test.ts';
import { canWarn, permits } from './permits.ts';
import { warnTexts } from './texts.ts';

/** The offer on a positive test's screen. */
export function WarnOthers({ test }: { test: StoredTest }): ReactElement | null {
  const t = useTexts(warnTexts);
  const { data: known } = useCollection(permits);
  if (!known || !canWarn(test, Date.now())) return null;

  if (known.some(({ source, isUsed }) => source === test.id && isUsed)) {
    return <Message tone="good">{t.hasWarned}</Message>;
  }

  return (
    <Card title={t.offer}>
      <p>{t.lead}</p>
      <LinkButton to={`/warn/${test.id}`} icon={Megaphone}>
        {t.title}
      </LinkButton>
    </Card>
  );
}
