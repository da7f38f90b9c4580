import type { ReactElement } from 'react';
import { nameOn, type StoredTest } from '#app/2-records/holdings/stored-test.ts';
import { Facts } from '#ui/Card.tsx';
import { useFormats } from '#ui/formats.ts';
import { useTexts } from '#ui/texts.ts';

type ShownFacts = Pick<StoredTest, 'kind' | 'person' | 'testedAt'>;

export function TestFacts({ kind, person, testedAt }: ShownFacts): ReactElement {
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

/** The same in two short lines. */
export function TestSummary({ kind, person, testedAt }: ShownFacts): ReactElement {
  const t = useTexts('app.tests');
  const formats = useFormats();

  return (
    <span className="small">
      {person && (
        <>
          <strong>
            <bdi>{nameOn({ person })}</bdi>
          </strong>{' '}
          · {formats.day(person.birthDate)}
          <br />
        </>
      )}
      {t(`kinds.${kind}`)}
      {testedAt !== null && ` · ${formats.dateTime(testedAt)}`}
    </span>
  );
}
