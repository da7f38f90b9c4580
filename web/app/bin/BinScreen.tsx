import { Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { useTexts } from '#ui/language.tsx';
import { Empty } from '#ui/Message.tsx';
import { Screen } from '#ui/Screen.tsx';
import { RemoveButton } from '../frame/RemoveButton.tsx';
import { useCollection } from '../storage/collection.ts';
import { BinnedCard } from './BinnedCard.tsx';
import { bin, eraseFromBin } from './bin.ts';
import { binTexts } from './texts.ts';

export default function BinScreen(): ReactElement {
  const t = useTexts(binTexts);
  const { data: held } = useCollection(bin);

  return (
    <Screen title={t.title} lead={t.lead}>
      {held?.length === 0 && <Empty icon={Trash2}>{t.empty}</Empty>}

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
            label={t.eraseAll}
            means={t.erasingMeans}
            run={() => eraseFromBin(() => true)}
          />
        </>
      )}
    </Screen>
  );
}
