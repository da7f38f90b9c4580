import type { ReactElement } from 'react';
import { useCollection } from '#app/0-storage/collection.ts';
import { RemoveButton } from '#app/1-basics/controls/RemoveButton.tsx';
import { begunRegistrations } from '#app/2-records/holdings/begun-registration.ts';
import { Button } from '#ui/Button.tsx';
import { Message } from '#ui/Message.tsx';
import { useTexts } from '#ui/texts.ts';

/** The tests that the person has agreed to add, and that are not there. */
export function BegunTests(): ReactElement {
  const t = useTexts('app.begun');
  const { data: begun = [] } = useCollection(begunRegistrations);

  return (
    <>
      {begun.map((one) => {
        const remove = (): Promise<void> => begunRegistrations.remove(one.id);

        return 'isRefused' in one ? (
          <div key={one.id} className="stack tight">
            <Message tone="bad">{t('refused')}</Message>
            <Button look="quiet" onClick={remove}>
              {t('dismiss')}
            </Button>
          </div>
        ) : (
          <div key={one.id} className="stack tight">
            <Message tone="warn">{t('unfinished')}</Message>
            <RemoveButton label={t('giveUp')} means={t('givingUpMeans')} run={remove} />
          </div>
        );
      })}
    </>
  );
}
