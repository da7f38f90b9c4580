import type { ReactElement } from 'react';
import type { PlainDate } from '#protocol/lib/time.ts';
import { TextField } from '#ui/Field.tsx';
import { inThreeLanguages, useTexts } from '#ui/language.tsx';
import { readTypedDate } from '#ui/typed-date.ts';

const texts = inThreeLanguages({
  en: {
    label: 'Birth date',
    form: 'Day, month, year: 23.12.1990 or 23121990',
    wrong: 'Enter a past date with a four-digit year, such as 23.12.1990.',
  },
  de: {
    label: 'Geburtsdatum',
    form: 'Tag, Monat, Jahr: 23.12.1990 oder 23121990',
    wrong: 'Geben Sie ein vergangenes Datum mit vierstelligem Jahr ein, etwa 23.12.1990.',
  },
  tr: {
    label: 'Doğum tarihi',
    form: 'Gün, ay, yıl: 23.12.1990 veya 23121990',
    wrong: 'Yılı dört haneli, geçmiş bir tarih girin; örneğin 23.12.1990.',
  },
});

export function readBirthDate(typed: string): PlainDate | undefined {
  const date = readTypedDate(typed);

  return date && date >= '1900' && new Date(`${date}T00:00`) <= new Date() ? date : undefined;
}

/** Typed, because a date picker makes people scroll through decades. */
export function BirthDateField(props: {
  value: string;
  onChange(value: string): void;
  required: boolean;

  /** Whether the form was sent, so that a fault is no longer just an unfinished entry. */
  isSent: boolean;
}): ReactElement {
  const t = useTexts(texts);
  const { isSent, ...field } = props;
  const isWrong = isSent && props.value.trim() !== '' && !readBirthDate(props.value);

  return (
    <TextField
      {...field}
      label={t.label}
      inputMode="numeric"
      maxLength={20}
      hint={t.form}
      error={isWrong ? t.wrong : undefined}
    />
  );
}
