import type { ReactElement } from 'react';
import { randomText } from '#protocol/lib/random.ts';
import { Answered, Fault, useFieldFaults } from '#staff/0-requests/Fault.tsx';
import { Button } from '#ui/Button.tsx';
import { Card } from '#ui/Card.tsx';
import { Checkbox } from '#ui/Choices.tsx';
import { SelectField, TextField } from '#ui/Field.tsx';
import { Form } from '#ui/Form.tsx';
import { Message } from '#ui/Message.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { useFields } from '#ui/useFields.ts';
import type { AnswerOf } from '../../0-ground/api/call.ts';
import { useAnswer, useChange } from '../../0-ground/api/queries.ts';
import { Lines } from '../../1-parts/fields/Lines.tsx';
import { NumberField } from '../../1-parts/fields/NumberField.tsx';

type Setup = AnswerOf<'GET /api/organisation'>;
type Reason = Setup['reasons'][number];

const PERIODS = [
  ['bookingDays', 1],
  ['contactDays', 21],
  ['recordDays', 30],
  ['logDays', 90],
] as const;

export function OrganisationScreen(): ReactElement {
  const t = useTexts('portal.organisation');

  return (
    <Screen title={t('title')}>
      <Answered query={useAnswer('GET /api/organisation', {})}>
        {(setup) => <SetupForm setup={setup} />}
      </Answered>
    </Screen>
  );
}

function SetupForm({ setup }: { setup: Setup }): ReactElement {
  const t = useTexts('portal.organisation');
  const { values, bind, change } = useFields(setup);
  const save = useChange('PUT /api/organisation');

  const faultOf = useFieldFaults(save.error);

  const { retention } = values;
  const isShorter = PERIODS.some(([name]) => retention[name] < setup.retention[name]);
  const newReason = (): Reason => ({
    id: randomText(12),
    name: { de: '', en: '' },
    payer: 'self',
    offered: true,
  });

  return (
    <Form className="stack loose" onSubmit={() => save.mutate({ body: values })}>
      <div className="columns">
        <TextField label={t('name')} error={faultOf('name')} {...bind('name')} />
        <TextField
          label={t('contact')}
          hint={t('contactHint')}
          required={setup.contact !== undefined}
          error={faultOf('contact')}
          value={values.contact ?? ''}
          onChange={(contact) => change({ contact: contact || undefined })}
        />
      </div>

      <Card title={t('reasons')}>
        <p className="muted">{t('reasonsHint')}</p>
        <Lines {...bind('reasons')} add={{ label: t('addReason'), make: newReason }}>
          {(reason, changeReason) => <ReasonFields reason={reason} onChange={changeReason} />}
        </Lines>
      </Card>

      <Card title={t('retention')}>
        <p className="muted">{t('retentionHint')}</p>
        <div className="columns">
          {PERIODS.map(([name, least]) => (
            <NumberField
              key={name}
              label={t(`periods.${name}`)}
              min={least}
              max={3660}
              value={retention[name]}
              onChange={(days) => change({ retention: { ...retention, [name]: days } })}
            />
          ))}
        </div>
        {isShorter && <Message tone="warn">{t('shorter')}</Message>}
      </Card>

      <Fault error={save.error} wordings="portal.organisation.faults" />
      {save.isSuccess && save.variables.body === values && (
        <Message tone="good">{t('saved')}</Message>
      )}
      <div>
        <Button type="submit" busy={save.isPending}>
          {t('save')}
        </Button>
      </div>
    </Form>
  );
}

function ReasonFields({
  reason,
  onChange,
}: {
  reason: Reason;
  onChange(reason: Reason): void;
}): ReactElement {
  const t = useTexts('portal.organisation');
  const payers = (['public', 'self'] as const).map((value) => ({
    value,
    label: t(`payers.${value}`),
  }));

  return (
    <>
      {(['de', 'en'] as const).map((language) => (
        <TextField
          key={language}
          label={t(`names.${language}`)}
          maxLength={60}
          value={reason.name[language]}
          onChange={(text) => onChange({ ...reason, name: { ...reason.name, [language]: text } })}
        />
      ))}
      <SelectField
        label={t('payer')}
        options={payers}
        value={reason.payer}
        onChange={(payer) => onChange({ ...reason, payer })}
      />
      <Checkbox
        label={t('offered')}
        value={reason.offered}
        onChange={(offered) => onChange({ ...reason, offered })}
      />
    </>
  );
}
