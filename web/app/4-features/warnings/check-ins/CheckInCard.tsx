import { clock } from '#app/1-basics/time/clock.ts';
import './check-ins.css';
import { useMutation } from '@tanstack/react-query';
import { LogOut, Pencil, Trash2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { useNow } from '#app/1-basics/time/useNow.ts';
import type { RiskLevel } from '#protocol/risk/index.ts';
import { Badge } from '#ui/Badge.tsx';
import { Button } from '#ui/Button.tsx';
import { asStopwatch, useFormats } from '#ui/formats.ts';
import { useTexts } from '#ui/texts.ts';
import { SavingDialog } from '../controls/SavingDialog.tsx';
import { Unloaded } from '../controls/Unloaded.tsx';
import { useSpans } from '../controls/useSpans.ts';
import { checkedOut } from '../records/stays.ts';
import { checkIns, type StoredCheckIn } from '../records/stored-check-in.ts';
import { RiskBadge } from '../risk/RiskBadge.tsx';
import { EditCheckIn } from './EditCheckIn.tsx';

interface CheckInCardProps {
  checkIn: StoredCheckIn;
  all: StoredCheckIn[];
  level: RiskLevel | undefined;
}

export function CheckInCard({ checkIn, all, level }: CheckInCardProps): ReactElement {
  const { id, description, address, start, end, isShared } = checkIn;
  const t = useTexts('app.checkIns');
  const spans = useSpans();
  const [dialog, setDialog] = useState<'edit' | 'remove'>();
  const close = (): void => setDialog(undefined);
  const isCurrent = end > useNow();

  return (
    <article className="card stack" aria-label={description}>
      <div className="check-in-head">
        <div>
          <h2>{description}</h2>
          <div className="muted small">{address}</div>
          {!isCurrent && <div className="small">{spans.between(start, end)}</div>}
        </div>
        <Button
          look="quiet"
          icon={Pencil}
          aria-label={t('edit')}
          onClick={() => setDialog('edit')}
        />
        <Button
          look="quiet"
          tone="neutral"
          icon={Trash2}
          aria-label={t('remove')}
          onClick={() => setDialog('remove')}
        />
      </div>

      {(level || isShared) && (
        <div>{level ? <RiskBadge level={level} /> : <Badge tone="brand">{t('shared')}</Badge>}</div>
      )}
      {isCurrent && <CurrentStay checkIn={checkIn} />}

      {dialog === 'edit' && <EditCheckIn checkIn={checkIn} all={all} onClose={close} />}
      {dialog === 'remove' && (
        <SavingDialog
          title={t('remove')}
          confirm={t('removeForGood')}
          tone="bad"
          save={() => checkIns.remove(id)}
          onClose={close}
        >
          <p>{t('removalMeans')}</p>
        </SavingDialog>
      )}
    </article>
  );
}

function CurrentStay({ checkIn: { id, start, end } }: { checkIn: StoredCheckIn }): ReactElement {
  const t = useTexts('app.checkIns');
  const formats = useFormats();
  const now = useNow();

  const leaving = useMutation({
    mutationFn: () => checkIns.update(id, (current) => checkedOut(current, clock.now())),
  });

  return (
    <>
      <div className="current-stay">
        <div role="timer" className="digits" aria-label={t('checkedInFor')}>
          {asStopwatch(now - start)}
        </div>
        <progress value={now - start} max={end - start} aria-hidden />
        <p className="small">{t('checksOutAt', { time: formats.time(end) })}</p>
      </div>

      {leaving.isError && <Unloaded isError />}
      <Button look="outlined" icon={LogOut} onClick={() => leaving.mutate()}>
        {t('checkOut')}
      </Button>
    </>
  );
}
