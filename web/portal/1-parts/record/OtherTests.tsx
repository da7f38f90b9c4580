import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { useFormats } from '#ui/formats.ts';
import { Message } from '#ui/Message.tsx';
import { useTexts } from '#ui/texts.ts';
import { useAnswer } from '../../0-ground/api/queries.ts';
import { useWorkplace } from '../../0-ground/session/workplace.tsx';
import { useOpenTestsOf } from './useOpenTestsOf.ts';
import { nameOf, type TestSummary } from './useTests.ts';

/** Only a warning: twins exist, and so do good reasons for a second test. */
export function OpenTestWarning(props: {
  person: TestSummary['person'] | undefined;
  except: string[];
}): ReactElement | null {
  const t = useTexts('portal.otherTests');
  const others = useOpenTestsOf(props.person).filter(({ id }) => !props.except.includes(id));
  if (others.length === 0) return null;

  return (
    <Message tone="warn">
      {t('alreadyOpen')}
      {others.map((test) => (
        <TestLink key={test.id} test={test} />
      ))}
    </Message>
  );
}

/** A test that was registered although its form showed a fault. */
export function UnansweredEntry({ id }: { id: string }): ReactElement {
  const t = useTexts('portal.otherTests');
  const { data } = useAnswer('GET /api/tests/:id/summary', { params: { id } });

  return (
    <Message tone="warn">
      {t('registeredToo')}
      {data && <TestLink test={data} />}
    </Message>
  );
}

function TestLink({ test }: { test: TestSummary }): ReactElement {
  const formats = useFormats(useWorkplace().site.timeZone);

  return (
    <p>
      <Link to={`/tests/${test.id}`}>
        {nameOf(test)} · {test.sampleId} · {formats.dateTime(test.sampledAt)}
      </Link>
    </p>
  );
}
