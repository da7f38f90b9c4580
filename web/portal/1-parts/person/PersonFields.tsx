import { type ReactElement, useState } from 'react';
import { useFieldFaults } from '#staff/0-requests/Fault.tsx';
import { type FieldProps, SelectField, TextField } from '#ui/Field.tsx';
import { useFormats } from '#ui/formats.ts';
import { useTexts } from '#ui/texts.ts';
import { readTypedDate } from '#ui/typed-date.ts';
import type { Fields } from '#ui/useFields.ts';
import { useOptions } from '../fields/useOptions.ts';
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
  givenName: 'given-name',
  familyName: 'family-name',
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

  const birthDate = readTypedDate(fields.values.birthDate);
  const sexes = [{ value: '', label: '–' }, ...useOptions('visitors.person.sexes')];
  const [hasContact] = useState(() => Boolean(fields.values.street || fields.values.email));

  const field = (name: keyof TypedPerson): FieldProps<string> & { autoComplete: string } => ({
    label: t(`fields.${name}`),
    error: faultOf(`person.${name}`),
    autoComplete: (isOwn && AUTOFILL[name]) || 'off',
    ...fields.bind(name),
  });

  const email = (
    <TextField {...field('email')} maxLength={254} inputMode="email" optional={!isOwn} />
  );

  return (
    <>
      <div className="columns">
        <TextField {...field('givenName')} maxLength={79} autoFocus={autoFocus} />
        <TextField {...field('familyName')} maxLength={79} />
      </div>
      <div className="columns">
        <TextField
          {...field('birthDate')}
          inputMode="numeric"
          maxLength={16}
          hint={
            birthDate && age !== undefined && age >= 0
              ? t('born', { day: formats.day(birthDate), count: age })
              : t('dateForm')
          }
          error={faultOf('person.birthDate') && t('wrongDate')}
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
