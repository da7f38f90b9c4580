import { type ReactElement, useState } from 'react';
import { Fault, useFieldFaults } from '#staff/0-requests/Fault.tsx';
import { OneOf } from '#ui/Choices.tsx';
import { Dialog } from '#ui/Dialog.tsx';
import { TextField } from '#ui/Field.tsx';
import { useTexts } from '#ui/texts.ts';
import { useFields } from '#ui/useFields.ts';
import { useChange } from '../../0-ground/api/queries.ts';
import { instantAt } from '../../0-ground/session/site-time.ts';
import { nameIn } from './ReportEntry.tsx';
import type { Report } from './useReports.ts';

const WAYS = ['online', 'fax', 'encrypted-mail', 'phone', 'by-hand'] as const;

export function SendingDialog(props: {
  reports: Report[];
  healthOffice: string | undefined;
  timeZone: string;
  onClose(): void;
}): ReactElement {
  const { reports, healthOffice = '', onClose } = props;
  const t = useTexts('portal.reports');
  const [way, setWay] = useState<(typeof WAYS)[number]>();
  const { values, bind } = useFields({ recipient: healthOffice, at: '' });
  const recording = useChange('POST /api/reports/sent');
  const faultOf = useFieldFaults(recording.error);

  const run = (): void => {
    if (!way) return;

    const at = instantAt(props, values.at);
    const body = { reportIds: reports.map(({ id }) => id), way, recipient: values.recipient, at };

    recording.mutate({ body }, { onSuccess: onClose });
  };

  return (
    <Dialog
      title={t('record')}
      onClose={onClose}
      confirm={{ label: t('save'), busy: recording.isPending, run }}
    >
      <p>{reports.map(nameIn).join(' · ')}</p>
      <OneOf
        label={t('way')}
        options={WAYS.map((value) => ({ value, label: t(`ways.${value}`) }))}
        value={way}
        onChange={setWay}
      />
      <TextField
        label={t('recipient')}
        hint={t('recipientHint')}
        maxLength={200}
        error={faultOf('recipient')}
        {...bind('recipient')}
      />
      <TextField
        label={t('sentAt')}
        hint={t('sentAtHint')}
        type="datetime-local"
        max="9999-12-31T23:59"
        optional
        error={faultOf('at')}
        {...bind('at')}
      />
      <Fault error={recording.error} wordings="portal.reports.faults" />
    </Dialog>
  );
}

export function DismissDialog({
  report,
  onClose,
}: {
  report: Report;
  onClose(): void;
}): ReactElement {
  const t = useTexts('portal.reports');
  const dismissing = useChange('POST /api/reports/:id/dismiss');
  const run = (): void => dismissing.mutate({ params: { id: report.id } }, { onSuccess: onClose });

  return (
    <Dialog
      title={t('dismiss')}
      onClose={onClose}
      confirm={{ label: t('neverSent'), busy: dismissing.isPending, run }}
    >
      <p>{t('dismissMeans', { name: nameIn(report) })}</p>
      <Fault error={dismissing.error} wordings="portal.reports.faults" />
    </Dialog>
  );
}
