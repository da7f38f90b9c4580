import type { ReactElement } from 'react';
import { type FieldProps, TextField } from '#ui/Field.tsx';

/** A whole number within bounds. An empty field is NaN, and keeps the form from being sent. */
export function NumberField({
  value,
  onChange,
  ...rest
}: FieldProps<number> & { min: number; max: number }): ReactElement {
  return (
    <TextField
      {...rest}
      type="number"
      inputMode="numeric"
      value={Number.isNaN(value) ? '' : String(value)}
      onChange={(text) => onChange(text === '' ? Number.NaN : Number(text))}
    />
  );
}
