import { Upload as UploadIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '#ui/Button.tsx';
import { Card } from '#ui/Card.tsx';
import { SelectField, TextField } from '#ui/Field.tsx';
import { Form } from '#ui/Form.tsx';
import { useLanguage, useTexts } from '#ui/language.tsx';
import { useFields } from '#ui/useFields.ts';
import type { AnswerOf } from '../api/call.ts';
import { Fault, useFieldFaults } from '../api/Fault.tsx';
import { useAnswer, useChange } from '../api/queries.ts';
import { dayAt } from '../frame/site-time.ts';
import { useWorkplace } from '../session/workplace.tsx';
import { rosterTexts } from './texts.ts';
import type { Upload } from './useList.ts';

export type Imported = AnswerOf<'POST /api/sites/:id/lists'> & { day: string };

export function ImportForm(props: {
  upload: Upload;
  count: number;

  /** While the list is being read anew, what the screen shows is not what was asked for. */
  isStale: boolean;
  onImported(outcome: Imported): void;
}): ReactElement {
  const t = useTexts(rosterTexts);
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
    <Card title={t.expectAt(site.name)}>
      <Form onSubmit={submit}>
        <div className="columns">
          <TextField
            label={t.day}
            type="date"
            min={today}
            error={faultOf('day')}
            {...bind('day')}
          />
          <SelectField
            label={t.reason}
            optional
            options={[
              { value: '', label: t.reasonAtDesk },
              ...reasons.map(({ id, name }) => ({ value: id, label: name[language] })),
            ]}
            error={faultOf('reason')}
            {...bind('reason')}
          />
          <TextField
            label={t.facility}
            hint={t.facilityHint}
            optional
            maxLength={120}
            error={faultOf('facility')}
            {...bind('facility')}
          />
        </div>
        <Fault error={importing.error} wordings={t.faults} />
        <div>
          <Button type="submit" icon={UploadIcon} busy={importing.isPending || props.isStale}>
            {t.import(props.count)}
          </Button>
        </div>
      </Form>
    </Card>
  );
}
