import { Ban, Barcode, Pencil } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Fault } from '#staff/0-requests/Fault.tsx';
import { Button } from '#ui/Button.tsx';
import { Card, Facts } from '#ui/Card.tsx';
import { Dialog } from '#ui/Dialog.tsx';
import { TextField } from '#ui/Field.tsx';
import { useFormats } from '#ui/formats.ts';
import { useLanguage } from '#ui/language.tsx';
import { useTexts } from '#ui/texts.ts';
import { useChange } from '../../0-ground/api/queries.ts';
import { type Draft, useDraft } from '../../0-ground/session/drafts.ts';
import { useWorkplace } from '../../0-ground/session/workplace.tsx';
import { isOpen, type TestDetails } from '../../1-parts/record/useTests.ts';
import { CameraButton } from '../../1-parts/scanning/CameraButton.tsx';
import { useScans } from '../../1-parts/scanning/useScanning.ts';
import { CancelTest } from './CancelTest.tsx';
import { CorrectTest } from './CorrectTest.tsx';

const DIALOG: Draft<'barcode' | 'correction' | 'cancellation' | undefined> = {};

export function SampleCard({ test }: { test: TestDetails }): ReactElement {
  const t = useTexts('portal.details');
  const kinds = useTexts('portal.record.kinds');
  const { may } = useWorkplace();
  const formats = useFormats(test.site.timeZone);
  const language = useLanguage().language === 'de' ? 'de' : 'en';
  const [dialog, setDialog] = useDraft(DIALOG, undefined);
  const close = (): void => setDialog(undefined);

  const { kit } = test;
  const code = (text: string | null): ReactElement | null =>
    text ? <span className="code">{text}</span> : null;

  return (
    <Card title={t('sample')}>
      <Facts
        facts={[
          [t('sampleId'), code(test.sampleId)],
          [t('barcode'), code(test.barcode)],
          [t('kind'), kinds(test.kind)],
          [t('sampledAt'), formats.dateTime(test.sampledAt)],
          [t('kit'), kit && `${kit.name ?? t('unlisted')} (${kit.code})`],
          [t('lot'), kit?.lot],
          [t('reason'), test.reason?.[language]],
          [t('site'), test.site.name],
        ]}
      />
      {test.amendments.length > 0 && <Amendments test={test} />}

      <div className="papers">
        {isOpen(test) && (may('desk') || may('lab')) && (
          <Button look="outlined" icon={Barcode} onClick={() => setDialog('barcode')}>
            {t('linkBarcode')}
          </Button>
        )}
        {!test.isCancelled && may('desk') && (
          <Button look="outlined" icon={Pencil} onClick={() => setDialog('correction')}>
            {t('correctTest')}
          </Button>
        )}
        {isOpen(test) && (
          <Button
            look="outlined"
            tone="neutral"
            icon={Ban}
            onClick={() => setDialog('cancellation')}
          >
            {t('cancelTest')}
          </Button>
        )}
      </div>

      {dialog === 'barcode' && <LinkBarcode test={test} onClose={close} />}
      {dialog === 'correction' && <CorrectTest test={test} onClose={close} />}
      {dialog === 'cancellation' && <CancelTest test={test} onClose={close} />}
    </Card>
  );
}

function Amendments({ test }: { test: TestDetails }): ReactElement {
  const t = useTexts('portal.details');
  const formats = useFormats(test.site.timeZone);

  const what = (fields: string[]): string =>
    fields.length === 0
      ? t('wasCancelled')
      : t('wasCorrected', {
          fields: fields.map((field) => (t.has(field) ? t(field) : field)).join(', '),
        });

  return (
    <ol className="plain-list stack tight small">
      {test.amendments.map(({ at, by, fields, reason }) => (
        <li key={at}>
          <p className="muted">
            {what(fields)} · {formats.dateTime(at)} · {by}
          </p>
          <p>{reason}</p>
        </li>
      ))}
    </ol>
  );
}

function LinkBarcode({ test, onClose }: { test: TestDetails; onClose(): void }): ReactElement {
  const t = useTexts('portal.details');
  const link = useChange('PUT /api/tests/:id/barcode');
  const [typed, setTyped] = useState('');

  const save = (barcode: string): void =>
    link.mutate({ params: { id: test.id }, body: { barcode } }, { onSuccess: onClose });

  useScans(save);

  return (
    <Dialog
      title={t('linkBarcode')}
      onClose={onClose}
      confirm={{ label: t('link'), busy: link.isPending, run: () => save(typed) }}
    >
      <TextField
        label={t('barcode')}
        hint={t('barcodeHint')}
        maxLength={80}
        value={typed}
        onChange={setTyped}
      />
      <CameraButton />
      <Fault error={link.error} wordings="portal.details.faults" />
    </Dialog>
  );
}
