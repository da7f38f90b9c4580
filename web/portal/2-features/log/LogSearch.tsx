import { Search } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '#ui/Button.tsx';
import { SelectField, TextField } from '#ui/Field.tsx';
import { Form } from '#ui/Form.tsx';
import { useTexts } from '#ui/texts.ts';
import { useFields } from '#ui/useFields.ts';
import type { InputOf } from '../../0-ground/api/call.ts';
import { useAnswer } from '../../0-ground/api/queries.ts';
import { useOptions } from '../../1-parts/fields/useOptions.ts';

export type LogFilter = Omit<InputOf<'GET /api/log'>['query'], 'before' | 'timeZone'>;

type Action = NonNullable<LogFilter['action']>;

const BLANK = { staff: '', action: '' as Action | '', sample: '', from: '', to: '' };
const DAY = { type: 'date', min: '1900-01-01', max: '2199-12-31', required: false };

export function LogSearch({ onSearch }: { onSearch(filter: LogFilter): void }): ReactElement {
  const t = useTexts('portal.log');
  const { values, bind, change } = useFields(BLANK);
  const members = useAnswer('GET /api/staff', {}).data ?? [];

  const any = { value: '' as const, label: t('any') };
  const staff = members.map(({ id, name }) => ({ value: id, label: name }));
  const actions = useOptions('portal.log.actions').sort((a, b) => a.label.localeCompare(b.label));

  const search = (): void =>
    onSearch({ ...values, sample: values.sample.trim(), action: values.action || undefined });

  const clear = (): void => {
    change(BLANK);
    onSearch({});
  };

  return (
    <search>
      <Form className="card stack" onSubmit={search}>
        <div className="columns">
          <SelectField
            label={t('who')}
            options={[any, ...staff]}
            required={false}
            {...bind('staff')}
          />
          <SelectField
            label={t('what')}
            options={[any, ...actions]}
            required={false}
            {...bind('action')}
          />
          <TextField label={t('sample')} maxLength={64} required={false} {...bind('sample')} />
          <TextField label={t('from')} {...DAY} {...bind('from')} />
          <TextField label={t('to')} {...DAY} min={values.from || DAY.min} {...bind('to')} />
        </div>
        <div className="row">
          <Button type="submit" icon={Search}>
            {t('search')}
          </Button>
          <Button look="quiet" onClick={clear}>
            {t('showAll')}
          </Button>
        </div>
      </Form>
    </search>
  );
}
