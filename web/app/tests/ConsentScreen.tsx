import type { ReactElement } from 'react';
import { Navigate } from 'react-router';
import { ClientError } from '../../../src/client/browser.ts';
import type { TestLink } from '../../../src/protocol/index.ts';
import { fromUnixSeconds } from '../../../src/protocol/time.ts';
import { Button } from '../../ui/Button.tsx';
import { Card } from '../../ui/Card.tsx';
import { useTexts } from '../../ui/language.tsx';
import { Loading, Message } from '../../ui/Message.tsx';
import { Screen } from '../../ui/Screen.tsx';
import { useOperator } from '../about/useOperator.ts';
import { frameTexts } from '../frame/texts.ts';
import { useCollection } from '../storage/collection.ts';
import { consentTexts } from './consent-texts.ts';
import { tests } from './stored-test.ts';
import { TestFacts } from './TestFacts.tsx';
import { fingerprintOf, useRegistering } from './useRegistering.ts';

/** Nothing about the test is sent before the person agrees (A2). */
export function ConsentScreen({
  link,
  onCancel,
}: {
  link: TestLink;
  onCancel(): void;
}): ReactElement {
  const t = useTexts(consentTexts);
  const { noStorage } = useTexts(frameTexts);
  const operator = useOperator();
  const stored = useCollection(tests);
  const registering = useRegistering(link);

  // A code is spent by registering it, so that waits until storage is known to work.
  if (stored.isError) return <Message tone="bad">{noStorage}</Message>;
  if (!stored.data) return <Loading />;

  const known = stored.data.find(({ fingerprint }) => fingerprint === fingerprintOf(link));
  if (known) return <Navigate to={`/tests/${known.id}`} replace />;

  const { error } = registering;
  const isUsed = error instanceof ClientError && error.code === 'already-registered';
  const otherHost = otherHostOf(link);
  const rapid = link.kind === 'lab-pcr' ? undefined : link;

  return (
    <Screen title={t.title}>
      <div className="card">
        <TestFacts
          kind={link.kind}
          person={rapid?.person ?? null}
          testedAt={rapid ? fromUnixSeconds(rapid.timestamp).getTime() : null}
        />
      </div>

      {otherHost && <Message tone="warn">{t.otherHost(otherHost)}</Message>}

      <Card title={t.heading}>
        <ul className="points">
          {t.points(operator?.name ?? location.host).map((point) => (
            <li key={point}>{point}</li>
          ))}
        </ul>
      </Card>

      {error && <Message tone="bad">{isUsed ? t.alreadyUsed : t.failed}</Message>}

      <div className="stack">
        {!isUsed && (
          <Button busy={registering.isPending} onClick={() => registering.mutate()}>
            {t.agree}
          </Button>
        )}
        <Button look="outlined" onClick={onCancel}>
          {isUsed ? t.back : t.decline}
        </Button>
      </div>
    </Screen>
  );
}

/** The host of another installation, whose results this one's server will not have. */
function otherHostOf(link: TestLink): string | undefined {
  const host = link.text.split(/[/?]/)[2];
  const isOurs =
    link.kind === 'lab-pcr' || host === location.host || /^[sp]\.coronawarn\.app$/.test(host ?? '');

  return isOurs ? undefined : host;
}
