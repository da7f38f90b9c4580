import type { ReactElement } from 'react';
import { type FieldProps, SelectField, TextField } from '../../ui/Field.tsx';
import { useFormats } from '../../ui/formats.ts';
import { useTexts } from '../../ui/language.tsx';
import { readTypedDate } from '../../ui/typed-date.ts';
import type { Fields } from '../../ui/useFields.ts';
import { useFieldFaults } from '../api/Fault.tsx';
import { personTexts } from './person-texts.ts';
import type { TypedPerson } from './useRegistration.ts';

interface PersonFieldsProps {
  fields: Fields<TypedPerson>;
  age: number | undefined;
  error: Error | null;
}

export function PersonFields({ fields, age, error }: PersonFieldsProps): ReactElement {
  const t = useTexts(personTexts);
  const formats = useFormats();
  const faultOf = useFieldFaults(error);
  const birthDate = readTypedDate(fields.values.birthDate);
  const sexes = Object.entries({ '': '–', ...t.sexes }).map(([value, label]) => ({ value, label }));

  const field = (name: keyof TypedPerson): FieldProps<string> => ({
    label: t.fields[name],
    error: faultOf(`person.${name}`),
    ...fields.bind(name),
  });

  return (
    <>
      <div className="columns">
        <TextField {...field('givenName')} maxLength={79} autoFocus />
        <TextField {...field('familyName')} maxLength={79} />
      </div>
      <div className="columns">
        <TextField
          {...field('birthDate')}
          inputMode="numeric"
          maxLength={16}
          hint={
            birthDate && age !== undefined && age >= 0
              ? t.born(formats.day(birthDate), age)
              : t.dateForm
          }
          error={faultOf('person.birthDate') && t.wrongDate}
        />
        <SelectField {...field('sex')} options={sexes} optional />
      </div>

      <details>
        <summary>{t.contact}</summary>
        <div className="stack">
          <TextField {...field('street')} maxLength={120} optional />
          <div className="columns">
            <TextField {...field('postcode')} maxLength={16} optional />
            <TextField {...field('city')} maxLength={80} optional />
            <TextField {...field('country')} maxLength={60} optional />
            <TextField {...field('phone')} maxLength={40} type="tel" optional />
          </div>
          <TextField {...field('email')} maxLength={254} inputMode="email" optional />
          <TextField {...field('note')} maxLength={250} optional />
        </div>
      </details>
    </>
  );
}
