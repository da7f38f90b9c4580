import { Handshake, Mail, Speech } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Fault } from '#staff/0-requests/Fault.tsx';
import { Button } from '#ui/Button.tsx';
import { Card } from '#ui/Card.tsx';
import { OneOf } from '#ui/Choices.tsx';
import { Dialog } from '#ui/Dialog.tsx';
import { Message } from '#ui/Message.tsx';
import { useTexts } from '#ui/texts.ts';
import { useChange } from '../../0-ground/api/queries.ts';
import { useWorkplace } from '../../0-ground/session/workplace.tsx';
import { NoMailServer } from '../../1-parts/consent/NoMailServer.tsx';
import { WayBadge } from '../../1-parts/record/badges.tsx';
import { Resend } from '../../1-parts/record/Difference.tsx';
import { TestLine } from '../../1-parts/record/TestLine.tsx';
import { isOpen, type Result, stateOn, type TestDetails } from '../../1-parts/record/useTests.ts';
import { Verdict } from './ConfirmResult.tsx';

const TELLINGS = ['in-person', 'phone'] as const;

interface ReachProps {
  test: TestDetails;
  result: Result;
}

/** Whether the person has the standing result, and what staff can do to get it to them. */
export function ReachCard({ test, result }: ReachProps): ReactElement {
  const t = useTexts('portal.reach');
  const { may } = useWorkplace();
  const { isReached, ways } = test.reach;

  const isKnown = isReached || !ways.some(({ state }) => state === 'unknown');

  return (
    <Card title={t('title')}>
      <Message tone={isReached ? 'brand' : 'warn'}>
        {isKnown ? t(isReached ? 'reached' : 'notReached') : t('cannotKnow')}
      </Message>
      {ways.length > 0 && (
        <ul className="plain-list row">
          {ways.map((way) => (
            <li key={way.way}>
              <WayBadge test={test} {...way} />
            </li>
          ))}
        </ul>
      )}
      {test.mail && <NoMailServer />}
      {(may('desk') || may('lab')) && <Steps test={test} result={result} />}
    </Card>
  );
}

function Steps({ test, result }: ReachProps): ReactElement {
  const t = useTexts('portal.reach');
  const mail = useChange('POST /api/tests/:id/mail');
  const handOver = useChange('POST /api/tests/:id/handover');

  // The result that staff saw, which another desk may correct while they are on the phone.
  const [told, setTold] = useState<Result>();

  const { consent, person } = test;
  const params = { id: test.id };
  const mayMail = consent.byMail && !consent.withdrawn && person.email && !isOpen(test);

  return (
    <>
      <div className="papers">
        {stateOn(test, 'paper') === 'sent' && (
          <Button
            icon={Handshake}
            busy={handOver.isPending}
            onClick={() =>
              handOver.mutate({ params, body: { handover: 'paper', number: result.number } })
            }
          >
            {t('handOver')}
          </Button>
        )}
        {!test.reach.isReached && (
          <Button look="outlined" icon={Speech} onClick={() => setTold(result)}>
            {t('told')}
          </Button>
        )}
        {mayMail && (
          <Button
            look="outlined"
            icon={Mail}
            busy={mail.isPending}
            onClick={() => mail.mutate({ params })}
          >
            {test.mail ? t('mailAgain') : t('mail')}
          </Button>
        )}
        <Resend test={test} />
      </div>

      <Fault error={handOver.error ?? mail.error} wordings="portal.reach.faults" />
      {told && <Telling test={test} result={told} onClose={() => setTold(undefined)} />}
    </>
  );
}

function Telling({ test, result, onClose }: ReachProps & { onClose(): void }): ReactElement {
  const t = useTexts('portal.tasks');
  const handOver = useChange('POST /api/tests/:id/handover');
  const [handover, setHandover] = useState<(typeof TELLINGS)[number]>();
  const options = TELLINGS.map((value) => ({ value, label: t(`handovers.${value}`) }));

  function run(): void {
    if (!handover) return;

    const body = { handover, number: result.number };
    handOver.mutate({ params: { id: test.id }, body }, { onSuccess: onClose });
  }

  return (
    <Dialog
      title={t('done')}
      onClose={onClose}
      confirm={{ label: t('record'), busy: handOver.isPending, run }}
    >
      <TestLine test={test} />
      <Verdict outcome={result.outcome} />
      <OneOf label={t('how')} options={options} value={handover} onChange={setHandover} />
      <Fault error={handOver.error} wordings="portal.reach.faults" />
    </Dialog>
  );
}
