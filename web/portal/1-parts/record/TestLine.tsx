import type { ReactElement } from 'react';
import { useFormats } from '#ui/formats.ts';
import { useTexts } from '#ui/texts.ts';
import { useWorkplace } from '../../0-ground/session/workplace.tsx';
import { nameOf, type TestSummary } from './useTests.ts';

/** Whose test this is: enough to tell two samples apart. */
export function TestLine({
  test,
  withDay,
}: {
  test: TestSummary;
  withDay?: boolean;
}): ReactElement {
  const t = useTexts('portal.record');
  const formats = useFormats(useWorkplace().site.timeZone);

  return (
    <div>
      <strong>{nameOf(test)}</strong>
      <div className="muted small">
        <span className="code">{test.sampleId}</span> · {formats.day(test.person.birthDate)}
        {test.kind !== 'antigen' && ` · ${t(`kinds.${test.kind}`)}`}
        {withDay && ` · ${formats.dateTime(test.sampledAt)}`}
      </div>
    </div>
  );
}
