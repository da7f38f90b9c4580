import { Upload as UploadIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import { Fault, useFieldFaults } from '#staff/0-requests/Fault.tsx';
import { Button } from '#ui/Button.tsx';
import { Card } from '#ui/Card.tsx';
import { SelectField, TextField } from '#ui/Field.tsx';
import { Form } from '#ui/Form.tsx';
import { useLanguage } from '#ui/language.tsx';
import { useTexts } from '#ui/texts.ts';
import { useFields } from '#ui/useFields.ts';
import type { AnswerOf } from '../../0-ground/api/call.ts';
import { useAnswer, useChange } from '../../0-ground/api/queries.ts';
import { dayAt } from '../../0-ground/session/site-time.ts';
import { useWorkplace } from '../../0-ground/session/workplace.tsx';
import type { Upload } from './useList.ts';

export type Imported = AnswerOf<'POST /api/sites/:id/lists'> & { day: string };

export function ImportForm(props: {
  upload: Upload;
  count: number;

  /** While the list is being read anew, what the screen shows is not what was asked for. */
  isStale: boolean;
  onImported(outcome: Imported): void;
}): ReactElement {
  const t = useTexts('portal.roster');
  const language = useLanguage().language === 'de' ? 'de' : 'en';
  const { site } = useWorkplace();
  const params = { id: site.id };
  const today = dayAt(site);

  const { values, bind } = useFields({ day: today, reason: '', facility: '' });
  const reasons = useAnswer('GET /api/sites/:id/offer', { params }).data?.reasons ?? [];
  const importing = useChange('POST /api/sites/:id/lists');
  const faultOf = useFieldFaults(importing.error);

  const submit = (): void => {
    const { day } = values;
    const chosen = {
      reason: values.reason || undefined,
      facility: values.facility.trim() || undefined,
    };

    importing.mutate(
      { params, body: { ...props.upload, ...chosen, day } },
      { onSuccess: (answer) => props.onImported({ ...answer, day }) },
    );
  };

  return (
    <Card title={t('expectAt', { site: site.name })}>
      <Form onSubmit={submit}>
        <div className="columns">
          <TextField
            label={t('day')}
            type="date"
            min={today}
            error={faultOf('day')}
            {...bind('day')}
          />
          <SelectField
            label={t('reason')}
            optional
            options={[
              { value: '', label: t('reasonAtDesk') },
              ...reasons.map(({ id, name }) => ({ value: id, label: name[language] })),
            ]}
            error={faultOf('reason')}
            {...bind('reason')}
          />
          <TextField
            label={t('facility')}
            hint={t('facilityHint')}
            optional
            maxLength={120}
            error={faultOf('facility')}
            {...bind('facility')}
          />
        </div>
        <Fault error={importing.error} wordings="portal.roster.faults" />
        <div>
          <Button type="submit" icon={UploadIcon} busy={importing.isPending || props.isStale}>
            {t('import', { count: props.count })}
          </Button>
        </div>
      </Form>
    </Card>
  );
}
