import { type ReactElement, useEffect, useState } from 'react';
import { Button } from '#ui/Button.tsx';
import { useTexts } from '#ui/language.tsx';
import { Message } from '#ui/Message.tsx';
import { Fault } from '../api/Fault.tsx';
import { useAnswer } from '../api/queries.ts';
import { logTexts } from './texts.ts';

/** Checks the first stretch of the log at once. The rest of a long one takes minutes, so it asks. */
export function ChainCheck(): ReactElement {
  const t = useTexts(logTexts);
  const [after, setAfter] = useState<number>();
  const { data: verdict, error } = useAnswer('GET /api/log/check', { query: { after } });
  const next = verdict?.next;

  useEffect(() => {
    if (after && next) setAfter(next);
  }, [after, next]);

  if (error) return <Fault error={error} />;
  if (!verdict) return <Message tone="neutral">{t.checking(after)}</Message>;
  if (verdict.brokenAt) return <Message tone="bad">{t.broken(verdict.brokenAt)}</Message>;

  if (next) {
    return (
      <div className="row">
        <Message tone="neutral">{t.intactUpTo(next)}</Message>
        <Button look="outlined" onClick={() => setAfter(next)}>
          {t.checkRest}
        </Button>
      </div>
    );
  }

  return (
    <Message tone="good">
      {t.intact} {verdict.removed > 0 && t.expired(verdict.removed)}
    </Message>
  );
}
