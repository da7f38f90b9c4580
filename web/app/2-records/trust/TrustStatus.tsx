import { useQueryClient } from '@tanstack/react-query';
import { RefreshCw } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { days, type Milliseconds } from '#protocol/lib/time.ts';
import { SignedFileError } from '#protocol/signed-files/errors.ts';
import { Button } from '#ui/Button.tsx';
import { useFormats } from '#ui/formats.ts';
import { Message } from '#ui/Message.tsx';
import { useTexts } from '#ui/texts.ts';
import { useCollection } from '../../0-storage/collection.ts';
import { useNow } from '../../1-basics/time/useNow.ts';
import { usePolicyRefresh } from './stored-policy.ts';
import { trustChecks } from './stored-trust.ts';
import { TRUST_REFRESH, useTrustRefresh } from './useTrustRefresh.ts';

const OLD_AFTER = days(1);

/** Says how current the lists are that every verdict rests on, and keeps them so. */
export function TrustStatus({ every }: { every: Milliseconds }): ReactElement {
  const t = useTexts('app.trust');
  const formats = useFormats();
  const queries = useQueryClient();
  const now = useNow();
  const { error } = useTrustRefresh(every);
  usePolicyRefresh(every);
  const checkedAt = useCollection(trustChecks).data?.[0]?.checkedAt;
  const [isUpdating, setUpdating] = useState(false);

  async function update(): Promise<void> {
    setUpdating(true);

    // A download that is under way may have passed the file that just changed.
    await queries.cancelQueries({ queryKey: [TRUST_REFRESH] });
    await queries.refetchQueries({ queryKey: [TRUST_REFRESH], type: 'active' });
    setUpdating(false);
  }

  return (
    <div className="stack tight">
      {error instanceof SignedFileError && <Message tone="warn">{t('notGenuine')}</Message>}
      {checkedAt && now - checkedAt > OLD_AFTER && <Message tone="warn">{t('old')}</Message>}

      <p className="muted small centred">
        {checkedAt ? t('asOf', { time: formats.dateTime(checkedAt) }) : t('none')}
        {error && !(error instanceof SignedFileError) && ` ${t('outOfTouch')}`}
      </p>
      <Button look="quiet" icon={RefreshCw} busy={isUpdating} onClick={update}>
        {isUpdating ? t('updating') : t('update')}
      </Button>
    </div>
  );
}
