import type { ReactElement } from 'react';
import { useFormats } from '#ui/formats.ts';
import { useTexts } from '#ui/language.tsx';
import { useWorkplace } from '../session/workplace.tsx';
import { testTexts } from './texts.ts';
import { nameOf, type TestSummary } from './useTests.ts';

/** Whose test this is: enough to tell two samples apart. */
export function TestLine({
  test,
  withDay,
}: {
  test: TestSummary;
  withDay?: boolean;
}): ReactElement {
  const t = useTexts(testTexts);
  const formats = useFormats(useWorkplace().site.timeZone);

  return (
    <div>
      <strong>{nameOf(test)}</strong>
      <div className="muted small">
        <span className="code">{test.sampleId}</span> · {formats.day(test.person.birthDate)} ·{' '}
        {t.kinds[test.kind]}
        {withDay && ` · ${formats.dateTime(test.sampledAt)}`}
      </div>
    </div>
  );
}
