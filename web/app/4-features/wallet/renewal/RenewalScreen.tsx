import { useMutation } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { Navigate } from 'react-router';
import { FoldedNotices } from '#app/1-basics/notices/FoldedNotices.tsx';
import { useOperator } from '#app/1-basics/server/useOperator.ts';
import type { Held } from '#app/2-records/certificates/held.ts';
import { nameOf } from '#app/2-records/certificates/names.ts';
import { useDescription } from '#app/2-records/certificates/useDescription.ts';
import { useWallet } from '#app/2-records/certificates/useWallet.ts';
import { useWording } from '#app/2-records/trust/useWording.ts';
import { Button, LinkButton } from '#ui/Button.tsx';
import { Card } from '#ui/Card.tsx';
import { Loading, Message } from '#ui/Message.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { CertificateTile } from '../pass/CertificateTile.tsx';
import { useNamedPerson } from '../people/usePeople.ts';
import { type Offer, type Renewal, renewAll } from './renew.ts';

export default function RenewalScreen(): ReactElement {
  const t = useTexts('app.renewal');
  const person = useNamedPerson();
  const renewing = useMutation({ mutationFn: renewAll });

  if (renewing.data) return <Outcome renewals={renewing.data} />;
  if (renewing.isPending) return <Screen key="working" title={t('working')} />;

  if (person === undefined) return <Loading />;
  if (!person?.renewal) return <Navigate to="/certificates" replace />;

  return (
    <Consent
      offer={person.renewal}
      name={nameOf(person.holder)}
      back={`/people/${person.id}`}
      onAgree={renewing.mutate}
    />
  );
}

/** Nothing is sent before the person agrees, and they see every certificate that would be. */
function Consent(props: {
  offer: Offer;
  name: string;
  back: string;
  onAgree(offer: Offer): void;
}): ReactElement {
  const { offer } = props;
  const t = useTexts('app.renewal');
  const worded = useWording();
  const operator = useOperator();

  const replaced = offer.requests.map(({ certificate }) => certificate);
  const along = new Set(offer.requests.flatMap(({ accompanying }) => accompanying));
  for (const held of replaced) along.delete(held);

  return (
    <Screen title={worded(offer.title)} lead={props.name}>
      <p>{worded(offer.text)}</p>
      <Listed title={t('replaced')} listed={replaced} />
      {along.size > 0 && <Listed title={t('sentAlong')} listed={[...along]} />}

      <Card title={t('heading')}>
        <ul className="points">
          {t.list('points', { operator: operator?.name ?? location.host }).map((point) => (
            <li key={point}>{point}</li>
          ))}
        </ul>
        <FoldedNotices />
      </Card>

      <div className="stack">
        <Button onClick={() => props.onAgree(offer)}>{t('agree')}</Button>
        <LinkButton to={props.back} look="outlined" replace>
          {t('decline')}
        </LinkButton>
      </div>
    </Screen>
  );
}

function Listed({ title, listed }: { title: string; listed: Held[] }): ReactElement {
  const describe = useDescription();

  return (
    <Card title={title}>
      <ul className="points">
        {listed.map(({ id, certificate }) => (
          <li key={id}>{describe(certificate).line}</li>
        ))}
      </ul>
    </Card>
  );
}

function Outcome({ renewals }: { renewals: Renewal[] }): ReactElement {
  const t = useTexts('app.renewal');
  const describe = useDescription();
  const wallet = useWallet().data ?? [];

  const ids = renewals.map((renewal) => ('id' in renewal ? renewal.id : renewal.old.id));
  const failures = renewals.filter((renewal) => 'fault' in renewal);
  const successors = wallet.filter(({ id }) => renewals.some((it) => 'id' in it && it.id === id));
  const isTotalFailure = failures.length === renewals.length;

  return (
    <Screen
      title={failures.length === 0 ? t('done') : isTotalFailure ? t('failed') : t('partlyDone')}
    >
      <div className="stack">
        {!isTotalFailure && <Message tone="good">{t('doneMeans')}</Message>}
        {successors.map((held) => (
          <CertificateTile key={held.id} held={held} />
        ))}

        {failures.map(({ old, fault }) => (
          <Message key={old.id} tone="bad">
            <strong>{describe(old.certificate).line}</strong>
            <p>{`${t(`faults.${fault}`)} ${t('kept')}`}</p>
          </Message>
        ))}
      </div>

      <LinkButton to={`/people/${ids[0]}`} replace>
        {t('back')}
      </LinkButton>
    </Screen>
  );
}
