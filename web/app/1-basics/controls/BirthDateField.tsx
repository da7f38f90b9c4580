import type { ReactElement } from 'react';
import type { PlainDate } from '#protocol/lib/time.ts';
import { TextField } from '#ui/Field.tsx';
import { useTexts } from '#ui/texts.ts';
import { readTypedDate } from '#ui/typed-date.ts';
import { clock } from '../time/clock.ts';

export function readBirthDate(typed: string): PlainDate | undefined {
  const date = readTypedDate(typed);

  return date && date >= '1900' && new Date(`${date}T00:00`) <= clock.date() ? date : undefined;
}

/** Typed, because a date picker makes people scroll through decades. */
export function BirthDateField(props: {
  value: string;
  onChange(value: string): void;
  required: boolean;

  /** Whether the form was sent, so that a fault is no longer just an unfinished entry. */
  isSent: boolean;
}): ReactElement {
  const t = useTexts('app.birthDate');
  const { isSent, ...field } = props;
  const isWrong = isSent && props.value.trim() !== '' && !readBirthDate(props.value);

  return (
    <TextField
      {...field}
      label={t('label')}
      inputMode="numeric"
      maxLength={20}
      hint={t('form')}
      error={isWrong ? t('wrong') : undefined}
    />
  );
}
