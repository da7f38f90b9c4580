import { type ReactElement, useState } from 'react';
import { isPlainDate } from '#protocol/lib/time.ts';
import { useFieldFaults } from '#staff/0-requests/Fault.tsx';
import { hasCode } from '#staff/0-requests/request.ts';
import { type FieldProps, SelectField, TextField } from '#ui/Field.tsx';
import { useFormats } from '#ui/formats.ts';
import { useTexts } from '#ui/texts.ts';
import { readTypedBirthDate } from '#ui/typed-date.ts';
import type { Fields } from '#ui/useFields.ts';
import { useOptions } from '../fields/useOptions.ts';
import { NameFields } from './NameFields.tsx';
import type { TypedPerson } from './typed-person.ts';

interface PersonFieldsProps {
  fields: Fields<TypedPerson>;
  age: number | undefined;
  error: Error | null;
  autoFocus?: boolean;

  /** For people who type their own details, on their own device. */
  isOwn?: boolean;
}

const AUTOFILL: Partial<TypedPerson> = {
  street: 'address-line1',
  postcode: 'postal-code',
  city: 'address-level2',
  country: 'country-name',
  phone: 'tel',
  email: 'email',
};

export function PersonFields({
  fields,
  age,
  error,
  autoFocus,
  isOwn,
}: PersonFieldsProps): ReactElement {
  const t = useTexts('visitors.person');
  const formats = useFormats();
  const faultOf = useFieldFaults(error);

  const birthDate = readTypedBirthDate(fields.values.birthDate);
  const sexes = [{ value: '', label: '–' }, ...useOptions('visitors.person.sexes')];
  const [hasContact] = useState(() => Boolean(fields.values.street || fields.values.email));

  const field = (name: keyof TypedPerson): FieldProps<string> & { autoComplete: string } => ({
    label: t(`fields.${name}`),
    error: faultOf(`person.${name}`),
    autoComplete: (isOwn && AUTOFILL[name]) || 'off',
    ...fields.bind(name),
  });

  const dateFault = hasCode(error, 'unfit-for-link') ? t('partlyKnown') : t('wrongDate');

  function birthDateHint(): string {
    if (birthDate && !isPlainDate(birthDate))
      return `${formats.day(birthDate)}: ${t('partlyKnown')}`;

    return birthDate && age !== undefined && age >= 0
      ? t('born', { day: formats.day(birthDate), count: age })
      : `${t('dateForm')}. ${t('partialForm')}`;
  }

  const email = (
    <TextField {...field('email')} maxLength={254} inputMode="email" optional={!isOwn} />
  );

  return (
    <>
      <NameFields {...{ fields, error, autoFocus, isOwn }} />
      <div className="columns">
        <TextField
          {...field('birthDate')}
          inputMode="numeric"
          maxLength={16}
          hint={birthDateHint()}
          error={faultOf('person.birthDate') && dateFault}
        />
        <SelectField {...field('sex')} options={sexes} optional />
      </div>
      {isOwn && email}

      <details open={isOwn || hasContact}>
        <summary>{t('contact')}</summary>
        <div className="stack">
          <TextField {...field('street')} maxLength={120} optional />
          <div className="columns">
            <TextField {...field('postcode')} maxLength={16} optional />
            <TextField {...field('city')} maxLength={80} optional />
            <TextField {...field('country')} maxLength={60} optional />
            <TextField {...field('phone')} maxLength={40} type="tel" optional />
          </div>
          {!isOwn && (
            <>
              {email}
              <TextField {...field('facility')} maxLength={120} optional />
              <TextField {...field('note')} maxLength={250} optional />
            </>
          )}
        </div>
      </details>
    </>
  );
}
