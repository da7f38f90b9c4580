import { RefreshCw } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Fault } from '#staff/0-requests/Fault.tsx';
import { Button } from '#ui/Button.tsx';
import { Card } from '#ui/Card.tsx';
import { Dialog } from '#ui/Dialog.tsx';
import { Message } from '#ui/Message.tsx';
import { QrCode } from '#ui/QrCode.tsx';
import { useTexts } from '#ui/texts.ts';
import { useChange } from '../../0-ground/api/queries.ts';
import { useWorkplace } from '../../0-ground/session/workplace.tsx';
import type { TestDetails } from '../../1-parts/record/useTests.ts';

/** The app needs https, and a phone cannot reach the server's own loopback address. */
const NOT_FOR_PHONES = /^http:|^https:\/\/(localhost|127(\.\d+){3}|\[::1\])[:/]/;

export function CodeCard({ test, link }: { test: TestDetails; link: string }): ReactElement {
  const t = useTexts('portal.details');
  const { session } = useWorkplace();
  const replace = useChange('POST /api/tests/:id/code');

  // The code that staff saw. With it, a second try after a lost answer does not end the new one.
  const [follows, setFollows] = useState<number>();

  const close = (): void => setFollows(undefined);
  const run = (seen: number): void =>
    replace.mutate({ params: { id: test.id }, body: { follows: seen } }, { onSuccess: close });

  return (
    <Card title={t('code')}>
      {test.isLinkReplaced && <Message tone="warn">{t('codeReplaced')}</Message>}
      <QrCode text={link} label={t('code')} />
      <p className="muted small centred">{t('codeHint')}</p>
      {!session.training && NOT_FOR_PHONES.test(link) && (
        <Message tone="warn">{t('codeUnreachable', { address: new URL(link).origin })}</Message>
      )}
      {session.training && (
        <a className="centred" href={link} target="_blank" rel="noreferrer">
          {t('openInApp')}
        </a>
      )}
      <Button
        look="outlined"
        tone="neutral"
        icon={RefreshCw}
        onClick={() => setFollows(test.codeNumber)}
      >
        {t('replaceCode')}
      </Button>

      {follows !== undefined && (
        <Dialog
          title={t('replaceCode')}
          onClose={close}
          confirm={{
            label: t('endCode'),
            tone: 'bad',
            busy: replace.isPending,
            run: () => run(follows),
          }}
        >
          <p>{t('replacingMeans')}</p>
          <Fault error={replace.error} wordings="portal.details.faults" />
        </Dialog>
      )}
    </Card>
  );
}
