import type { ReactElement } from 'react';
import { Facts } from '#ui/Card.tsx';
import { useFormats } from '#ui/formats.ts';
import { useTexts } from '#ui/texts.ts';
import type { StoredTest } from '../../2-records/holdings/stored-test.ts';

export function TestFacts({
  kind,
  person,
  testedAt,
}: Pick<StoredTest, 'kind' | 'person' | 'testedAt'>): ReactElement {
  const t = useTexts('app.tests');
  const formats = useFormats();

  return (
    <Facts
      facts={[
        [t('name'), person && `${person.givenName} ${person.familyName}`],
        [t('birthDate'), person && formats.day(person.birthDate)],
        [t('test'), t(`kinds.${kind}`)],
        [t('testedAt'), testedAt && formats.dateTime(testedAt)],
      ]}
    />
  );
}
