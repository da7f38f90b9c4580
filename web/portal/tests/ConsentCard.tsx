import { type ReactElement, useState } from 'react';
import { Button } from '../../ui/Button.tsx';
import { Card, Facts } from '../../ui/Card.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { useFormats } from '../../ui/formats.ts';
import { LANGUAGE_NAMES, useTexts } from '../../ui/language.tsx';
import { Fault } from '../api/Fault.tsx';
import { useChange } from '../api/queries.ts';
import { useWorkplace } from '../session/workplace.tsx';
import { testTexts } from './texts.ts';
import type { TestDetails } from './useTests.ts';

export function ConsentCard({ test }: { test: TestDetails }): ReactElement {
  const t = useTexts(testTexts);
  const formats = useFormats(test.site.timeZone);
  const mayWithdraw = useWorkplace().may('desk') && test.usesApp;
  const withdraw = useChange('DELETE /api/tests/:id/consent');
  const [isAsking, setAsking] = useState(false);

  const { app, language, wording, guardian, recorded, withdrawn } = test.consent;
  const close = (): void => setAsking(false);
  const run = (): void => withdraw.mutate({ params: { id: test.id } }, { onSuccess: close });

  return (
    <Card title={t.consent}>
      <Facts
        facts={[
          [t.choice, t.appChoices[app]],
          [t.language, LANGUAGE_NAMES[language]],
          [t.guardian, guardian],
          [t.recorded, `${formats.dateTime(recorded.at)}, ${recorded.by}`],
          [t.withdrawnAt, withdrawn && `${formats.dateTime(withdrawn.at)}, ${withdrawn.by}`],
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
