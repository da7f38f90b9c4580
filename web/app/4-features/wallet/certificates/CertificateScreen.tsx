import { Globe } from 'lucide-react';
import type { ReactElement } from 'react';
import { RemoveButton } from '#app/1-basics/controls/RemoveButton.tsx';
import { type Held, isUnverifiable, isUsable } from '#app/2-records/certificates/held.ts';
import { standardNameOf } from '#app/2-records/certificates/names.ts';
import { StateMessage } from '#app/2-records/certificates/states.tsx';
import { binCertificate } from '#app/2-records/holdings/bin.ts';
import { useTrustLists } from '#app/2-records/trust/stored-trust.ts';
import { TrustStatus } from '#app/2-records/trust/TrustStatus.tsx';
import { NO_TRUST_LISTS } from '#protocol/certificates/trust-lists.ts';
import { minutes } from '#protocol/lib/time.ts';
import { LinkButton } from '#ui/Button.tsx';
import { Facts } from '#ui/Card.tsx';
import { useFormats } from '#ui/formats.ts';
import { useLanguage } from '#ui/language.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { factsOf } from '../pass/facts.ts';
import { Pass } from '../pass/Pass.tsx';
import { ExportButton } from './export/ExportButton.tsx';

export function CertificateScreen({ held }: { held: Held }): ReactElement {
  const t = useTexts('app.wallet');

  return (
    <Screen title={t('certificate')}>
      <div className="stack">
        <Pass held={held} />
        <StateMessage held={held} />
        {isUsable(held) && <p className="muted small">{t('showIt')}</p>}
        <Details held={held} />
      </div>

      <div className="stack">
        {isUsable(held) && !isUnverifiable(held) && (
          <LinkButton to={`/certificates/${held.id}/check`} look="outlined" icon={Globe}>
            {t('check')}
          </LinkButton>
        )}
        {isUsable(held) && <ExportButton label={t('exportOne')} held={[held]} />}
        <RemoveButton
          label={t('remove')}
          means={t('removalMeans')}
          leadsTo="/certificates"
          run={() => binCertificate(held.id)}
        />
      </div>

      <TrustStatus every={minutes(1)} />
    </Screen>
  );
}

function Details({ held: { certificate } }: { held: Held }): ReactElement {
  const walletTexts = useTexts('app.wallet');
  const t = useTexts('app.facts');
  const { language } = useLanguage();
  const formats = useFormats();
  const lists = useTrustLists() ?? NO_TRUST_LISTS;

  return (
    <details className="card">
      <summary>{walletTexts('details')}</summary>
      <div className="stack long-last">
        <div>
          <h2>{t(`types.${certificate.type}`)}</h2>
          <p className="code muted small">{standardNameOf(certificate.hcert)}</p>
        </div>
        <Facts facts={factsOf(certificate, { lists, language, formats, t })} />
      </div>
    </details>
  );
}
