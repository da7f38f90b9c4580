import { useMutation } from '@tanstack/react-query';
import { Copy, Share2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Button } from '#ui/Button.tsx';
import { TextArea } from '#ui/Field.tsx';
import { Message } from '#ui/Message.tsx';
import { useTexts } from '#ui/texts.ts';

/** For the people whom no check-in reaches. The person sends it with an app of their own. */
export function MessageToShare(): ReactElement {
  const t = useTexts('app.warn.message');
  const [edited, setEdited] = useState<string>();
  const text = edited ?? t('text');

  const copying = useMutation({ mutationFn: () => navigator.clipboard.writeText(text) });
  const sharing = useMutation({ mutationFn: () => navigator.share({ text }) });
  const hasFailed = copying.isError || (sharing.isError && sharing.error.name !== 'AbortError');
  const canShare = 'share' in navigator;

  return (
    <div className="stack">
      <TextArea
        label={t('label')}
        hint={t('hint')}
        maxLength={2000}
        value={text}
        onChange={setEdited}
      />

      {canShare && (
        <Button icon={Share2} onClick={() => sharing.mutate()}>
          {t('share')}
        </Button>
      )}
      <Button look={canShare ? 'outlined' : 'filled'} icon={Copy} onClick={() => copying.mutate()}>
        {t('copy')}
      </Button>

      {copying.isSuccess && <Message tone="good">{t('copied')}</Message>}
      {hasFailed && !copying.isSuccess && <Message tone="bad">{t('failed')}</Message>}
    </div>
  );
}
