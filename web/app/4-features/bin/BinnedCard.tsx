import { useMutation } from '@tanstack/react-query';
import { Undo2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { useNavigate } from 'react-router';
import { RemoveButton } from '#app/1-basics/controls/RemoveButton.tsx';
import { type Binned, bin, erasedAt, restore } from '#app/2-records/holdings/bin.ts';
import { useFeatures } from '#app/3-slots/slots.tsx';
import { Button } from '#ui/Button.tsx';
import { useFormats } from '#ui/formats.ts';
import { Message } from '#ui/Message.tsx';
import { useTexts } from '#ui/texts.ts';

export function BinnedCard({ binned }: { binned: Binned }): ReactElement {
  const t = useTexts('app.bin');
  const frame = useTexts('app.frame');
  const formats = useFormats();
  const navigate = useNavigate();
  const { id } = binned;
  const [entry] = useFeatures().flatMap((feature) => feature.binEntryOf?.(binned) ?? []);

  const restoring = useMutation({
    mutationFn: () => restore(id),
    onSuccess: () => navigate(entry?.path ?? '/'),
  });

  return (
    <div className="card stack">
      <div>
        {entry?.lines}
        <div className="muted small">
          {t('erasedOn', { time: formats.dateTime(erasedAt(binned)) })}
        </div>
      </div>

      {restoring.isError && <Message tone="bad">{frame('noStorage')}</Message>}

      <div className="row apart">
        <Button
          look="outlined"
          icon={Undo2}
          busy={restoring.isPending}
          onClick={() => restoring.mutate()}
        >
          {t('restore')}
        </Button>
        <RemoveButton label={t('erase')} means={t('erasingMeans')} run={() => bin.remove(id)} />
      </div>
    </div>
  );
}
