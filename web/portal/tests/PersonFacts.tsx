import type { ReactElement } from 'react';
import { Facts } from '#ui/Card.tsx';
import { useFormats } from '#ui/formats.ts';
import { useTexts } from '#ui/language.tsx';
import { personTexts } from '../registration/person-texts.ts';
import type { TestDetails } from './useTests.ts';

export function PersonFacts({
  person,
  withName,
}: {
  person: TestDetails['person'];
  withName?: boolean;
}): ReactElement {
  const { fields, sexes, address } = useTexts(personTexts);
  const formats = useFormats();
  const { street, postcode, city, country } = person;

  return (
    <Facts
      facts={[
        [fields.givenName, withName && person.givenName],
        [fields.familyName, withName && person.familyName],
        [fields.birthDate, formats.day(person.birthDate)],
        [fields.sex, person.sex && sexes[person.sex]],
        [
          address,
          [street, [postcode, city].filter(Boolean).join(' '), country].filter(Boolean).join(', '),
        ],
        [fields.phone, person.phone],
        [fields.email, person.email],
        [fields.facility, person.facility],
        [fields.note, person.note],
      ]}
    />
  );
}
