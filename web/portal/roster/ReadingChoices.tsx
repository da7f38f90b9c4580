import type { ReactElement } from 'react';
import { OneOf } from '#ui/Choices.tsx';
import { SelectField } from '#ui/Field.tsx';
import { useTexts } from '#ui/language.tsx';
import { rosterTexts } from './texts.ts';
import type { ReadingOptions, Remark } from './useList.ts';

function optionsOf<Value extends string>(
  labels: Record<Value, string>,
): { value: Value; label: string }[] {
  return (Object.keys(labels) as Value[]).map((value) => ({ value, label: labels[value] }));
}

/** Asks only what this file leaves open. */
export function ReadingChoices(props: {
  remarks: Remark[];
  value: ReadingOptions;
  onChange(value: ReadingOptions): void;
}): ReactElement | null {
  const { remarks, value, onChange } = props;
  const t = useTexts(rosterTexts);
  const remark = (code: Remark['code']): Remark | undefined =>
    remarks.find((one) => one.code === code);

  const encodings = optionsOf(t.encodings);
  const assumed = encodings.find((one) => one.value === remark('encoding-assumed')?.detail);

  const encoding = value.encoding ?? assumed?.value;
  const nameOrder = value.nameOrder ?? (remark('name-order-assumed') && 'given-first');
  const asksDates = value.dateOrder ?? remark('ambiguous-date');
  if (!encoding && !nameOrder && !asksDates) return null;

  return (
    <div className="card columns">
      {asksDates && (
        <OneOf
          label={t.dateOrder}
          options={optionsOf(t.dateOrders)}
          value={value.dateOrder}
          onChange={(dateOrder) => onChange({ ...value, dateOrder })}
        />
      )}
      {nameOrder && (
        <OneOf
          label={t.nameOrder}
          options={optionsOf(t.nameOrders)}
          value={nameOrder}
          onChange={(chosen) => onChange({ ...value, nameOrder: chosen })}
        />
      )}
      {encoding && (
        <SelectField
          label={t.encoding}
          options={encodings}
          value={encoding}
          onChange={(chosen) => onChange({ ...value, encoding: chosen })}
        />
      )}
    </div>
  );
}
