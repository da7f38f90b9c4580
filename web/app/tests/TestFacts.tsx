import type { ReactElement } from 'react';
import { Facts } from '#ui/Card.tsx';
import { useFormats } from '#ui/formats.ts';
import { useTexts } from '#ui/language.tsx';
import type { StoredTest } from './stored-test.ts';
import { testTexts } from './texts.ts';

export function TestFacts({
  kind,
  person,
  testedAt,
}: Pick<StoredTest, 'kind' | 'person' | 'testedAt'>): ReactElement {
  const t = useTexts(testTexts);
  const formats = useFormats();

  return (
    <Facts
      facts={[
        [t.name, person && `${person.givenName} ${person.familyName}`],
        [t.birthDate, person && formats.day(person.birthDate)],
        [t.test, t.kinds[kind]],
        [t.testedAt, testedAt && formats.dateTime(testedAt)],
      ]}
    />
  );
}
