import { RefreshCw } from 'lucide-react';
import { type ReactElement, useOptimistic, useTransition } from 'react';
import { Navigate } from 'react-router';
import { useCollection } from '#app/0-storage/collection.ts';
import { nameOf } from '#app/2-records/certificates/names.ts';
import { policies } from '#app/2-records/trust/stored-policy.ts';
import { TrustStatus } from '#app/2-records/trust/TrustStatus.tsx';
import { useWording } from '#app/2-records/trust/useWording.ts';
import { minutes } from '#protocol/lib/time.ts';
import { LinkButton } from '#ui/Button.tsx';
import { Checkbox } from '#ui/Choices.tsx';
import { Loading } from '#ui/Message.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { setOwner } from './marks.ts';
import { PersonDetails } from './PersonDetails.tsx';
import { StatusMark } from './PersonTiles.tsx';
import { PolicyFault } from './PolicyFault.tsx';
import type { Person } from './person.ts';
import { ShownPass } from './ShownPass.tsx';
import { useNamedPerson } from './usePeople.ts';

export default function PersonScreen(): ReactElement {
  const t = useTexts('app.people');
  const worded = useWording();
  const person = useNamedPerson();
  const policy = useCollection(policies).data?.[0]?.policy;

  if (person === undefined) return <Loading />;
  if (person === null) return <Navigate to="/certificates" replace />;

  const { id, admission, renewal } = person;

  return (
    <Screen
      key={id}
      title={nameOf(person.holder)}
      tabTitle={t('tabTitle')}
      lead={admission && worded(admission.title)}
      actions={admission?.badge && <StatusMark badge={admission.badge} />}
    >
      <div className="stack">
        <ShownPass person={person} choice={policy?.switch} />
        {admission && <p>{worded(admission.text)}</p>}
        <PolicyFault />

        {renewal && (
          <LinkButton to={`/renewal/${id}`} icon={RefreshCw}>
            {worded(renewal.title)}
          </LinkButton>
        )}

        <PersonDetails person={person} />
        <OwnerChoice person={person} />
      </div>

      <div className="stack tight">
        {policy && <p className="muted small centred">{t('byPolicy', { name: policy.name })}</p>}
        <TrustStatus every={minutes(1)} />
      </div>
    </Screen>
  );
}

function OwnerChoice({ person }: { person: Person }): ReactElement {
  const t = useTexts('app.people');
  const [isOwner, showAs] = useOptimistic(person.isOwner);
  const [, start] = useTransition();

  const choose = (chosen: boolean): void =>
    start(async () => {
      showAs(chosen);
      await setOwner(person, chosen);
    });

  return (
    <Checkbox label={t('thisIsMe')} hint={t('comesFirst')} value={isOwner} onChange={choose} />
  );
}
