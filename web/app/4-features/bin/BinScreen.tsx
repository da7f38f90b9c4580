import { Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { useCollection } from '#app/0-storage/collection.ts';
import { RemoveButton } from '#app/1-basics/controls/RemoveButton.tsx';
import { bin, eraseFromBin } from '#app/2-records/holdings/bin.ts';
import { Empty } from '#ui/Message.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { BinnedCard } from './BinnedCard.tsx';

export default function BinScreen(): ReactElement {
  const t = useTexts('app.bin');
  const { data: held } = useCollection(bin);

  return (
    <Screen title={t('title')} lead={t('lead')}>
      {held?.length === 0 && <Empty icon={Trash2}>{t('empty')}</Empty>}

      {held && held.length > 0 && (
        <>
          <ul className="plain-list stack">
            {held
              .toSorted((a, b) => b.removedAt - a.removedAt)
              .map((binned) => (
                <li key={binned.id}>
                  <BinnedCard binned={binned} />
                </li>
              ))}
          </ul>
          <RemoveButton
            label={t('eraseAll')}
            means={t('erasingMeans')}
            run={() => eraseFromBin(() => true)}
          />
        </>
      )}
    </Screen>
  );
}
