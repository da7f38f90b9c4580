import { type ReactElement, useState } from 'react';
import { Fault } from '#staff/0-requests/Fault.tsx';
import { Button } from '#ui/Button.tsx';
import { Card, Facts } from '#ui/Card.tsx';
import { Dialog } from '#ui/Dialog.tsx';
import { useFormats } from '#ui/formats.ts';
import { useTexts } from '#ui/texts.ts';
import { useChange } from '../../0-ground/api/queries.ts';
import { type Draft, useDraft } from '../../0-ground/session/drafts.ts';
import { useWorkplace } from '../../0-ground/session/workplace.tsx';
import { useConsentFacts } from '../../1-parts/consent/useConsentFacts.ts';
import type { TestDetails } from '../../1-parts/record/useTests.ts';
import { ChangeConsent } from './ChangeConsent.tsx';

type Consent = TestDetails['consent'];

const IS_CHANGING: Draft<boolean> = {};

export function ConsentCard({ test }: { test: TestDetails }): ReactElement {
  const t = useTexts('portal.details');
  const { may } = useWorkplace();
  const withdraw = useChange('DELETE /api/tests/:id/consent', { doneIf: ['no-consent'] });
  const [isAsking, setAsking] = useState(false);
  const [isChanging, setChanging] = useDraft(IS_CHANGING, false);

  const { language, wording, byMail, withdrawn } = test.consent;
  const mayWithdraw = (may('desk') || may('admin')) && !withdrawn && (test.usesApp || byMail);

  const close = (): void => setAsking(false);
  const run = (): void => withdraw.mutate({ params: { id: test.id } }, { onSuccess: close });

  return (
    <Card title={t('consent')}>
      <ConsentFacts test={test} consent={test.consent} />

      {wording && (
        <details>
          <summary>{t('wording')}</summary>
          <blockquote className="quotation" lang={language}>
            {wording}
          </blockquote>
        </details>
      )}

      {test.earlierConsents.length > 0 && (
        <details>
          <summary>{t('earlierConsents')}</summary>
          <div className="stack">
            {test.earlierConsents.map((earlier) => (
              <ConsentFacts key={earlier.recorded.at} test={test} consent={earlier} />
            ))}
          </div>
        </details>
      )}

      {may('desk') && !test.isCancelled && (
        <Button look="outlined" onClick={() => setChanging(true)}>
          {t('changeConsent')}
        </Button>
      )}
      {isChanging && <ChangeConsent test={test} onClose={() => setChanging(false)} />}

      {mayWithdraw && (
        <Button look="outlined" tone="neutral" onClick={() => setAsking(true)}>
          {t('withdrawConsent')}
        </Button>
      )}

      {isAsking && (
        <Dialog
          title={t('withdrawConsent')}
          onClose={close}
          confirm={{ label: t('recordWithdrawal'), tone: 'bad', busy: withdraw.isPending, run }}
        >
          <p>{t('withdrawalMeans')}</p>
          <Fault error={withdraw.error} wordings="portal.details.faults" />
        </Dialog>
      )}
    </Card>
  );
}

function ConsentFacts({ test, consent }: { test: TestDetails; consent: Consent }): ReactElement {
  const t = useTexts('portal.details');
  const formats = useFormats(test.site.timeZone);

  const act = ({ at, by }: Consent['recorded']): string =>
    `${formats.dateTime(at)}, ${by ?? t('online')}`;

  return (
    <Facts
      facts={[
        ...useConsentFacts(consent),
        [t('recorded'), act(consent.recorded)],
        [t('withdrawnAt'), consent.withdrawn && act(consent.withdrawn)],
      ]}
    />
  );
}
