import { type ReactElement, useState } from 'react';
import { Navigate } from 'react-router';
import { ClientError } from '#client/browser.ts';
import type { TestLink } from '#protocol/index.ts';
import { Button, LinkButton } from '#ui/Button.tsx';
import { Card } from '#ui/Card.tsx';
import { Form } from '#ui/Form.tsx';
import { Loading, Message } from '#ui/Message.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { useCollection } from '../../0-storage/collection.ts';
import { useOperator } from '../../1-basics/server/useOperator.ts';
import { bin } from '../../2-records/holdings/bin.ts';
import { tests } from '../../2-records/holdings/stored-test.ts';
import { CertificateWish, useCertificateWish } from './issuance/CertificateWish.tsx';
import { OwnerFields } from './OwnerFields.tsx';
import { TestFacts } from './TestFacts.tsx';
import { factsOf, useRegistering } from './useRegistering.ts';

interface ConsentProps {
  link: TestLink;
  onCancel(): void;
}

/** Nothing about the test is sent before the person agrees (A2). */
export function ConsentScreen(props: ConsentProps): ReactElement {
  const t = useTexts('app.consent');
  const frame = useTexts('app.frame');
  const stored = useCollection(tests);
  const binned = useCollection(bin);
  const { fingerprint } = factsOf(props.link);

  // A code is spent by registering it, so that waits until storage is known to work.
  if (stored.isError || binned.isError) return <Message tone="bad">{frame('noStorage')}</Message>;
  if (!stored.data || !binned.data) return <Loading />;

  const known = stored.data.find((test) => test.fingerprint === fingerprint);
  if (known) return <Navigate to={`/tests/${known.id}`} replace />;

  if (binned.data.some((entry) => 'test' in entry && entry.test.fingerprint === fingerprint)) {
    return (
      <Screen title={t('inBin')}>
        <LinkButton to="/bin" replace>
          {t('openBin')}
        </LinkButton>
      </Screen>
    );
  }

  return <Consent {...props} />;
}

function Consent({ link, onCancel }: ConsentProps): ReactElement {
  const t = useTexts('app.consent');
  const operator = useOperator();
  const registering = useRegistering(link);
  const [familyMember, setFamilyMember] = useState<string>();
  const wish = useCertificateWish(link);

  const { error } = registering;
  const isUsed = error instanceof ClientError && error.code === 'already-registered';
  const otherHost = otherHostOf(link);
  const facts = factsOf(link);

  function agree(): void {
    const wished = wish.send();

    if (wished) registering.mutate({ ...wished, familyMember: familyMember?.trim() });
  }

  return (
    <Screen title={t('title')}>
      <Form className="stack loose" onSubmit={agree}>
        <div className="card stack">
          <TestFacts {...facts} />
          <OwnerFields
            test={{ ...facts, id: '' }}
            value={familyMember}
            onChange={setFamilyMember}
          />
        </div>

        {otherHost && <Message tone="warn">{t('otherHost', { host: otherHost })}</Message>}

        <Card title={t('heading')}>
          <ul className="points">
            {t.list('points', { operator: operator?.name ?? location.host }).map((point) => (
              <li key={point}>{point}</li>
            ))}
            {familyMember !== undefined && <li>{t('forFamily')}</li>}
          </ul>
        </Card>

        <CertificateWish wish={wish} />

        {error && <Message tone="bad">{isUsed ? t('alreadyUsed') : t('failed')}</Message>}

        <div className="stack">
          {!isUsed && (
            <Button type="submit" busy={registering.isPending}>
              {t('agree')}
            </Button>
          )}
          <Button look="outlined" onClick={onCancel}>
            {isUsed ? t('back') : t('decline')}
          </Button>
        </div>
      </Form>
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
