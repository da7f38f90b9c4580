import { ReceiptText } from 'lucide-react';
import type { ReactElement } from 'react';
import { Message } from '#ui/Message.tsx';
import { useTexts } from '#ui/texts.ts';
import { FileLink } from '../../0-ground/api/FileLink.tsx';
import { useArrival } from '../../1-parts/record/arrival.ts';
import { Difference } from '../../1-parts/record/Difference.tsx';
import { OpenTestWarning, UnansweredEntry } from '../../1-parts/record/OtherTests.tsx';
import { isOpen, stateOn, type TestDetails } from '../../1-parts/record/useTests.ts';

/** What staff have to know before they save or print anything. */
export function Warnings({ test }: { test: TestDetails }): ReactElement {
  const t = useTexts('portal.otherTests');
  const details = useTexts('portal.details');
  const { unanswered, isFirstTry } = useArrival();

  const needsNewCode = test.link && test.isLinkReplaced && stateOn(test, 'app') !== 'reached';

  return (
    <>
      {test.isCancelled && <Message tone="warn">{details('isCancelled')}</Message>}
      <Difference test={test} />
      {needsNewCode && (
        <Message tone="warn">
          <div className="stack tight">
            <strong>{details('handOverCode')}</strong>
            <FileLink
              endpoint="GET /api/tests/:id/papers/:paper"
              input={{ params: { id: test.id, paper: 'slip' } }}
              icon={ReceiptText}
              look="filled"
            >
              {details('printCode')}
            </FileLink>
          </div>
        </Message>
      )}
      {isFirstTry && <Message tone="warn">{t('firstTry')}</Message>}
      {unanswered.map((id) => (
        <UnansweredEntry key={id} id={id} />
      ))}
      {isOpen(test) && <OpenTestWarning person={test.person} except={[test.id, ...unanswered]} />}
    </>
  );
}
