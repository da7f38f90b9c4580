import { type ReactElement, type ReactNode, useState } from 'react';
import { Button } from '#ui/Button.tsx';
import { Card, Facts } from '#ui/Card.tsx';
import { Dialog } from '#ui/Dialog.tsx';
import { useFormats } from '#ui/formats.ts';
import { LANGUAGE_NAMES, useTexts } from '#ui/language.tsx';
import { Fault } from '../api/Fault.tsx';
import { useChange } from '../api/queries.ts';
import { choiceTexts } from '../registration/choice-texts.ts';
import { useWorkplace } from '../session/workplace.tsx';
import { detailTexts } from './detail-texts.ts';
import type { TestDetails } from './useTests.ts';

type Consent = TestDetails['consent'];

export function useConsentFacts(
  consent: Omit<Consent, 'wording' | 'recorded' | 'withdrawn'>,
): [string, ReactNode][] {
  const t = useTexts(detailTexts);
  const { apps, byMail } = useTexts(choiceTexts);

  return [
    [t.choice, apps[consent.app]],
    [
      t.also,
      [consent.certificate && t.certificate, consent.byMail && byMail].filter(Boolean).join(', '),
    ],
    [t.language, LANGUAGE_NAMES[consent.language]],
    [t.guardian, consent.guardian],
  ];
}

export function ConsentCard({ test }: { test: TestDetails }): ReactElement {
  const t = useTexts(detailTexts);
  const formats = useFormats(test.site.timeZone);
  const { may } = useWorkplace();
  const withdraw = useChange('DELETE /api/tests/:id/consent');
  const [isAsking, setAsking] = useState(false);

  const { language, wording, byMail, recorded, withdrawn } = test.consent;
  const mayWithdraw = (may('desk') || may('admin')) && !withdrawn && (test.usesApp || byMail);

  const act = ({ at, by }: Consent['recorded']): string =>
    `${formats.dateTime(at)}, ${by ?? t.online}`;
  const close = (): void => setAsking(false);
  const run = (): void => withdraw.mutate({ params: { id: test.id } }, { onSuccess: close });

  return (
    <Card title={t.consent}>
      <Facts
        facts={[
          ...useConsentFacts(test.consent),
          [t.recorded, act(recorded)],
          [t.withdrawnAt, withdrawn && act(withdrawn)],
        ]}
      />

      {wording && (
        <details>
          <summary>{t.wording}</summary>
          <blockquote className="quotation" lang={language}>
            {wording}
          </blockquote>
        </details>
      )}

      {mayWithdraw && (
        <Button look="outlined" tone="neutral" onClick={() => setAsking(true)}>
          {t.withdrawConsent}
        </Button>
      )}

      {isAsking && (
        <Dialog
          title={t.withdrawConsent}
          onClose={close}
          confirm={{ label: t.recordWithdrawal, tone: 'bad', busy: withdraw.isPending, run }}
        >
          <p>{t.withdrawalMeans}</p>
          <Fault error={withdraw.error} wordings={t.faults} />
        </Dialog>
      )}
    </Card>
  );
}
