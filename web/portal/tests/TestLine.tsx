import type { ReactElement } from 'react';
import { useFormats } from '../../ui/formats.ts';
import { useTexts } from '../../ui/language.tsx';
import { testTexts } from './texts.ts';
import { nameOf, type TestSummary } from './useTests.ts';

/** Whose test this is: enough to tell two samples apart. */
export function TestLine({ test }: { test: TestSummary }): ReactElement {
  const t = useTexts(testTexts);
  const formats = useFormats();

  return (
    <div>
      <strong>{nameOf(test)}</strong>
      <div className="muted small">
        <span className="code">{test.sampleId}</span> · {formats.day(test.person.birthDate)} ·{' '}
        {t.kinds[test.kind]}
      </div>
    </div>
  );
}
