import type { ReactElement } from 'react';
import { useNavigate } from 'react-router';
import { Fault, useFieldFaults } from '#staff/0-requests/Fault.tsx';
import { Button, LinkButton } from '#ui/Button.tsx';
import { TextField } from '#ui/Field.tsx';
import { Form } from '#ui/Form.tsx';
import { useTexts } from '#ui/texts.ts';
import { useFields } from '#ui/useFields.ts';
import { useChange } from '../../0-ground/api/queries.ts';
import { NumberField } from '../../1-parts/fields/NumberField.tsx';

/** The least that an antigen kit needs. The catalogue takes the rest. */
export function FirstKit({ leadsToDesk }: { leadsToDesk: boolean }): ReactElement {
  const t = useTexts('portal.kits');
  const own = useTexts('portal.firstHour');
  const navigate = useNavigate();

  const { values, bind } = useFields({ name: '', code: '', minutes: 15 });
  const add = useChange('POST /api/kits');
  const faultOf = useFieldFaults(add.error);

  function save(): void {
    add.mutate(
      { body: { ...values, kind: 'antigen', lots: [] } },
      { onSuccess: () => leadsToDesk && navigate('/register') },
    );
  }

  return (
    <Form onSubmit={save}>
      <div className="columns">
        <TextField label={t('name')} error={faultOf('name')} {...bind('name')} />
        <TextField
          label={t('code')}
          hint={t('codeHint')}
          error={faultOf('code')}
          {...bind('code')}
        />
        <NumberField label={t('minutes')} min={1} max={240} {...bind('minutes')} />
      </div>
      <Fault error={add.error} wordings="portal.kits.faults" />
      <div className="row">
        <Button type="submit" busy={add.isPending}>
          {leadsToDesk ? own('saveAndRegister') : t('save')}
        </Button>
        <LinkButton to="/kits" look="quiet">
          {own('toCatalogue')}
        </LinkButton>
      </div>
    </Form>
  );
}
