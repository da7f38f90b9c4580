import { type ReactElement, useEffect, useState } from 'react';
import { Fault } from '#staff/0-requests/Fault.tsx';
import { Button } from '#ui/Button.tsx';
import { Message } from '#ui/Message.tsx';
import { useTexts } from '#ui/texts.ts';
import { useAnswer } from '../../0-ground/api/queries.ts';

/** Checks the first stretch of the log at once. The rest of a long one takes minutes, so it asks. */
export function ChainCheck(): ReactElement {
  const t = useTexts('portal.log');
  const [after, setAfter] = useState<number>();
  const { data: verdict, error } = useAnswer('GET /api/log/check', { query: { after } });
  const next = verdict?.next;

  useEffect(() => {
    if (after && next) setAfter(next);
  }, [after, next]);

  if (error) return <Fault error={error} />;
  if (!verdict) {
    const checking = after ? t('checkingFrom', { number: after }) : t('checking');

    return <Message tone="neutral">{checking}</Message>;
  }

  if (verdict.brokenAt)
    return <Message tone="bad">{t('broken', { number: verdict.brokenAt })}</Message>;

  if (next) {
    return (
      <div className="row">
        <Message tone="neutral">{t('intactUpTo', { number: next })}</Message>
        <Button look="outlined" onClick={() => setAfter(next)}>
          {t('checkRest')}
        </Button>
      </div>
    );
  }

  return (
    <Message tone="good">
      {t('intact')} {verdict.removed > 0 && t('expired', { number: verdict.removed })}
    </Message>
  );
}
