import { Plus, WalletCards } from 'lucide-react';
import type { ReactElement } from 'react';
import { clock } from '#app/1-basics/time/clock.ts';
import { belongsInExport } from '#app/2-records/certificates/held.ts';
import { useWallet } from '#app/2-records/certificates/useWallet.ts';
import { TrustStatus } from '#app/2-records/trust/TrustStatus.tsx';
import { minutes } from '#protocol/lib/time.ts';
import { LinkButton } from '#ui/Button.tsx';
import { Empty, Loading, Message } from '#ui/Message.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { People } from '../people/People.tsx';
import { ExportButton } from './export/ExportButton.tsx';

export function WalletScreen(): ReactElement {
  const t = useTexts('app.wallet');
  const frame = useTexts('app.frame');
  const { data: held = [], isPending, isSuccess, isError } = useWallet();
  const exported = held.filter((one) => belongsInExport(one, clock.now()));

  return (
    <Screen title={t('title')}>
      {isPending && <Loading />}
      {isError && <Message tone="bad">{frame('noStorage')}</Message>}
      {isSuccess && held.length === 0 && <Empty icon={WalletCards}>{t('none')}</Empty>}
      {held.length > 0 && <People />}

      <div className="stack">
        <LinkButton to="/scan" icon={Plus}>
          {t('add')}
        </LinkButton>
        {exported.length > 0 && (
          <ExportButton
            label={t('exportAll')}
            held={exported}
            leftOut={held.length - exported.length}
          />
        )}
      </div>

      <TrustStatus every={minutes(1)} />
    </Screen>
  );
}
