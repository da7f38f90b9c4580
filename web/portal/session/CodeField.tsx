import type { ReactElement } from 'react';
import { type FieldProps, TextField } from '../../ui/Field.tsx';
import { useTexts } from '../../ui/language.tsx';
import { sessionTexts } from './texts.ts';

export function CodeField(
  props: Omit<FieldProps<string>, 'label'> & { required?: boolean },
): ReactElement {
  const t = useTexts(sessionTexts);

  return (
    <TextField
      label={t.code}
      inputMode="numeric"
      autoComplete="one-time-code"
      maxLength={16}
      {...props}
    />
  );
}
