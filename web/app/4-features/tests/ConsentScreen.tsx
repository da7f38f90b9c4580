import './consent.css';
import { type ReactElement, useState } from 'react';
import { Navigate } from 'react-router';
import { useCollection } from '#app/0-storage/collection.ts';
import { FoldedNotices } from '#app/1-basics/notices/FoldedNotices.tsx';
import { useOperator } from '#app/1-basics/server/useOperator.ts';
import { bin } from '#app/2-records/holdings/bin.ts';
import { type StoredTest, tests } from '#app/2-records/holdings/stored-test.ts';
import { ClientError } from '#client/browser.ts';
import type { TestLink } from '#protocol/index.ts';
import { Button, LinkButton } from '#ui/Button.tsx';
import { Form } from '#ui/Form.tsx';
import { Loading, Message } from '#ui/Message.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { CertificateWish, useCertificateWish } from './issuance/CertificateWish.tsx';
import { OwnerFields } from './OwnerFields.tsx';
import { presumedOwner } from './presumed-owner.ts';
import { RightPlace } from './RightPlace.tsx';
import { factsOf } from './registering/register.ts';
import { TestSummary } from './TestFacts.tsx';
import { useRegistering } from './useRegistering.ts';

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

  return (
    <RightPlace link={props.link.text}>
      <Consent {...props} stored={stored.data} />
    </RightPlace>
  );
}

function Consent(props: ConsentProps & { stored: StoredTest[] }): ReactElement {
  const { link, stored, onCancel } = props;
  const owner = useTexts('app.owner');
  const t = useTexts('app.consent');
  const operator = useOperator();
  const registering = useRegistering(link);
  const [familyMember, setFamilyMember] = useState(() => presumedOwner(factsOf(link), stored));
  const wish = useCertificateWish(link);

  const { error } = registering;
  const isUsed = error instanceof ClientError && error.code === 'already-registered';
  const otherHost = otherHostOf(link);
  const facts = factsOf(link);

  function agree(): void {
    const wished = wish.send();
    if (!wished || familyMember === null) return;

    registering.mutate({ ...wished, familyMember: familyMember?.trim() });
  }

  return (
    <Screen title={t('title')} lead={<TestSummary {...facts} />}>
      <Form className="stack consent" onSubmit={agree}>
        <OwnerFields test={facts} value={familyMember} onChange={setFamilyMember} />

        {otherHost && <Message tone="warn">{t('otherHost', { host: otherHost })}</Message>}

        <ul className="points small">
          {t.list('points', { operator: operator?.name ?? location.host }).map((point) => (
            <li key={point}>{point}</li>
          ))}
          {typeof familyMember === 'string' && <li>{t('forFamily')}</li>}
          {stored.length > 0 && <li>{owner('keepsEarlier')}</li>}
        </ul>
        <FoldedNotices />

        <CertificateWish wish={wish} />

        <div className="stack tight consent-action">
          {error && <Message tone="bad">{isUsed ? t('alreadyUsed') : t('failed')}</Message>}
          {!isUsed && (
            <Button type="submit" busy={registering.isPending}>
              {t('agree')}
            </Button>
          )}
        </div>
        <Button look="outlined" onClick={onCancel}>
          {error ? t('back') : t('decline')}
        </Button>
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
