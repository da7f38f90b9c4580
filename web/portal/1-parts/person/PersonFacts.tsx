import type { ReactElement } from 'react';
import { latinOf } from '#protocol/people/names.ts';
import { Facts } from '#ui/Card.tsx';
import { useFormats } from '#ui/formats.ts';
import { useTexts } from '#ui/texts.ts';
import type { TestDetails } from '../record/useTests.ts';

export function PersonFacts({
  person,
  withName,
}: {
  person: TestDetails['person'];
  withName?: boolean;
}): ReactElement {
  const personTexts = useTexts('visitors.person');
  const formats = useFormats();
  const { street, postcode, city, country } = person;

  return (
    <Facts
      facts={[
        [personTexts('fields.givenName'), withName && person.givenName],
        [personTexts('fields.familyName'), withName && person.familyName],
        [personTexts('fields.latinGivenName'), latinOf(person, 'givenName')],
        [personTexts('fields.latinFamilyName'), latinOf(person, 'familyName')],
        [personTexts('fields.birthDate'), formats.day(person.birthDate)],
        [personTexts('fields.sex'), person.sex && personTexts(`sexes.${person.sex}`)],
        [
          personTexts('address'),
          [street, [postcode, city].filter(Boolean).join(' '), country].filter(Boolean).join(', '),
        ],
        [personTexts('fields.phone'), person.phone],
        [personTexts('fields.email'), person.email],
        [personTexts('fields.facility'), person.facility],
        [personTexts('fields.note'), person.note],
      ]}
    />
  );
}
