import type { ReactElement } from 'react';
import { Message } from '#ui/Message.tsx';
import { useTexts } from '#ui/texts.ts';
import { useArrival } from '../../1-parts/record/arrival.ts';
import { OpenTestWarning, UnansweredEntry } from '../../1-parts/record/OtherTests.tsx';
import { isOpen, type TestDetails } from '../../1-parts/record/useTests.ts';

/** What staff have to know before they save or print anything. */
export function Warnings({ test }: { test: TestDetails }): ReactElement {
  const t = useTexts('portal.otherTests');
  const { unanswered, isFirstTry } = useArrival();

  return (
    <>
      {isFirstTry && <Message tone="warn">{t('firstTry')}</Message>}
      {unanswered.map((id) => (
        <UnansweredEntry key={id} id={id} />
      ))}
      {isOpen(test) && <OpenTestWarning person={test.person} except={[test.id, ...unanswered]} />}
    </>
  );
}
