import type { ReactElement } from 'react';
import { nameOn, type StoredTest } from '#app/2-records/holdings/stored-test.ts';
import { useFormats } from '#ui/formats.ts';
import { useTexts } from '#ui/texts.ts';

export default function BinnedTest({ test }: { test: StoredTest }): ReactElement {
  const t = useTexts('app.tests');
  const formats = useFormats();

  return (
    <>
      <h2>{t(`kinds.${test.kind}`)}</h2>
      <div>
        {[nameOn(test), formats.dateTime(test.testedAt ?? test.registeredAt)]
          .filter(Boolean)
          .join(' · ')}
      </div>
    </>
  );
}
