import type { ReactElement } from 'react';
import { OneOf } from '#ui/Choices.tsx';
import { SelectField } from '#ui/Field.tsx';
import { useTexts } from '#ui/texts.ts';
import { useOptions } from '../../1-parts/fields/useOptions.ts';
import type { ReadingOptions, Remark } from './useList.ts';

/** Asks only what this file leaves open. */
export function ReadingChoices(props: {
  remarks: Remark[];
  value: ReadingOptions;
  onChange(value: ReadingOptions): void;
}): ReactElement | null {
  const { remarks, value, onChange } = props;
  const t = useTexts('portal.roster');
  const remark = (code: Remark['code']): Remark | undefined =>
    remarks.find((one) => one.code === code);

  const dateOrders = useOptions('portal.roster.dateOrders');
  const nameOrders = useOptions('portal.roster.nameOrders');
  const encodings = useOptions('portal.roster.encodings');

  const assumed = encodings.find((one) => one.value === remark('encoding-assumed')?.detail);

  const encoding = value.encoding ?? assumed?.value;
  const nameOrder = value.nameOrder ?? (remark('name-order-assumed') && 'given-first');
  const asksDates = value.dateOrder ?? remark('ambiguous-date');
  if (!encoding && !nameOrder && !asksDates) return null;

  return (
    <div className="card columns">
      {asksDates && (
        <OneOf
          label={t('dateOrder')}
          options={dateOrders}
          value={value.dateOrder}
          onChange={(dateOrder) => onChange({ ...value, dateOrder })}
        />
      )}
      {nameOrder && (
        <OneOf
          label={t('nameOrder')}
          options={nameOrders}
          value={nameOrder}
          onChange={(chosen) => onChange({ ...value, nameOrder: chosen })}
        />
      )}
      {encoding && (
        <SelectField
          label={t('encoding')}
          options={encodings}
          value={encoding}
          onChange={(chosen) => onChange({ ...value, encoding: chosen })}
        />
      )}
    </div>
  );
}
