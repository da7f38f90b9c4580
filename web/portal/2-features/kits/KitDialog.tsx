import type { ReactElement } from 'react';
import { Fault, useFieldFaults } from '#staff/0-requests/Fault.tsx';
import { Checkbox, OneOf } from '#ui/Choices.tsx';
import { Dialog } from '#ui/Dialog.tsx';
import { TextField } from '#ui/Field.tsx';
import { useTexts } from '#ui/texts.ts';
import { useFields } from '#ui/useFields.ts';
import type { AnswerOf } from '../../0-ground/api/call.ts';
import { useChange } from '../../0-ground/api/queries.ts';
import { Lines } from '../../1-parts/fields/Lines.tsx';
import { NumberField } from '../../1-parts/fields/NumberField.tsx';
import { KINDS } from '../../1-parts/record/kinds.ts';

export type Kit = AnswerOf<'GET /api/kits'>[number];

const NEW_KIT: Required<Omit<Kit, 'id'>> = {
  code: '',
  name: '',
  manufacturer: '',
  kind: 'antigen',
  euId: '',
  minutes: 15,
  windowMinutes: 15,
  lots: [],
  retired: false,
};

export function KitDialog({ kit, onClose }: { kit?: Kit; onClose(): void }): ReactElement {
  const t = useTexts('portal.kits');
  const kinds = useTexts('portal.record.kinds');
  const { values, bind } = useFields({ ...NEW_KIT, ...kit });

  const add = useChange('POST /api/kits');
  const change = useChange('PUT /api/kits/:id');
  const { error, isPending } = kit ? change : add;
  const faultOf = useFieldFaults(error);

  function run(): void {
    const euId = (values.kind === 'antigen' && values.euId.trim()) || undefined;
    const body = { ...values, manufacturer: values.manufacturer.trim() || undefined, euId };

    if (kit) change.mutate({ params: { id: kit.id }, body }, { onSuccess: onClose });
    else add.mutate({ body }, { onSuccess: onClose });
  }

  return (
    <Dialog
      title={kit?.name ?? t('add')}
      onClose={onClose}
      confirm={{ label: t('save'), busy: isPending, run }}
    >
      <TextField label={t('name')} maxLength={80} error={faultOf('name')} {...bind('name')} />
      <div className="columns">
        <TextField
          label={t('code')}
          hint={t('codeHint')}
          maxLength={40}
          error={faultOf('code')}
          {...bind('code')}
        />
        <TextField label={t('manufacturer')} maxLength={80} optional {...bind('manufacturer')} />
      </div>
      <OneOf
        label={t('kind')}
        options={KINDS.map((value) => ({ value, label: kinds(value) }))}
        inline
        {...bind('kind')}
      />
      <div className="columns">
        <NumberField label={t('minutes')} min={1} max={240} {...bind('minutes')} />
        <NumberField label={t('windowMinutes')} min={1} max={240} {...bind('windowMinutes')} />
        {values.kind === 'antigen' && (
          <TextField
            label={t('euId')}
            hint={t('euIdHint')}
            inputMode="numeric"
            optional
            error={faultOf('euId')}
            {...bind('euId')}
          />
        )}
      </div>

      <Lines
        {...bind('lots')}
        add={{ label: t('addLot'), make: () => ({ number: '', expiresOn: '' }) }}
        removeLabel={(number) => t('removeLot', { number })}
      >
        {(lot, changeLot) => (
          <>
            <TextField
              label={t('lot')}
              maxLength={40}
              error={faultOf('lots')}
              value={lot.number}
              onChange={(number) => changeLot({ ...lot, number })}
            />
            <TextField
              label={t('expiresOn')}
              type="date"
              value={lot.expiresOn}
              onChange={(expiresOn) => changeLot({ ...lot, expiresOn })}
            />
          </>
        )}
      </Lines>

      {kit && <Checkbox label={t('retired')} {...bind('retired')} />}
      <Fault error={error} wordings="portal.kits.faults" />
    </Dialog>
  );
}
