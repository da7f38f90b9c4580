import { Globe } from 'lucide-react';
import type { ReactElement } from 'react';
import { NO_TRUST_LISTS } from '#protocol/certificates/trust-lists.ts';
import { minutes } from '#protocol/lib/time.ts';
import { LinkButton } from '#ui/Button.tsx';
import { Facts } from '#ui/Card.tsx';
import { useFormats } from '#ui/formats.ts';
import { useLanguage, useTexts } from '#ui/language.tsx';
import { Screen } from '#ui/Screen.tsx';
import { binCertificate } from '../bin/bin.ts';
import { RemoveButton } from '../frame/RemoveButton.tsx';
import { useTrustLists } from '../trust/stored-trust.ts';
import { TrustStatus } from '../trust/TrustStatus.tsx';
import { ExportButton } from './export/ExportButton.tsx';
import { factTexts } from './fact-texts.ts';
import { factsOf } from './facts.ts';
import { type Held, isUsable } from './held.ts';
import { standardNameOf } from './names.ts';
import { Pass } from './Pass.tsx';
import { StateMessage } from './states.tsx';
import { walletTexts } from './texts.ts';

export function CertificateScreen({ held }: { held: Held }): ReactElement {
  const t = useTexts(walletTexts);

  return (
    <Screen title={t.certificate}>
      <div className="stack">
        <Pass held={held} />
        <StateMessage held={held} />
        {isUsable(held) && <p className="muted small">{t.showIt}</p>}
        <Details held={held} />
      </div>

      <div className="stack">
        {isUsable(held) && (
          <>
            <LinkButton to={`/certificates/${held.id}/check`} look="outlined" icon={Globe}>
              {t.check}
            </LinkButton>
            <ExportButton label={t.exportOne} held={[held]} />
          </>
        )}
        <RemoveButton
          label={t.remove}
          means={t.removalMeans}
          leadsTo="/certificates"
          run={() => binCertificate(held.id)}
        />
      </div>

      <TrustStatus every={minutes(1)} />
    </Screen>
  );
}

function Details({ held: { certificate } }: { held: Held }): ReactElement {
  const { details } = useTexts(walletTexts);
  const t = useTexts(factTexts);
  const { language } = useLanguage();
  const formats = useFormats();
  const lists = useTrustLists() ?? NO_TRUST_LISTS;

  return (
    <details className="card">
      <summary>{details}</summary>
      <div className="stack long-last">
        <div>
          <h2>{t.types[certificate.type]}</h2>
          <p className="code muted small">{standardNameOf(certificate.hcert)}</p>
        </div>
        <Facts facts={factsOf(certificate, { lists, language, formats })} />
      </div>
    </details>
  );
}
