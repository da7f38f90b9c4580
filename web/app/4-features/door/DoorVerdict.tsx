import { useQuery } from '@tanstack/react-query';
import { CircleCheck, CircleX, ScanLine } from 'lucide-react';
import { type ReactElement, useEffect, useEffectEvent, useId } from 'react';
import { clock } from '#app/1-basics/time/clock.ts';
import { useBirthDate } from '#app/2-records/certificates/names.ts';
import { policies, storedPolicy } from '#app/2-records/trust/stored-policy.ts';
import { storedLists, trust } from '#app/2-records/trust/stored-trust.ts';
import { NO_TRUST_LISTS } from '#protocol/certificates/trust-lists.ts';
import { minutes } from '#protocol/lib/time.ts';
import { checkAtDoorUnder } from '#protocol/policy/door.ts';
import { Button } from '#ui/Button.tsx';
import { Facts } from '#ui/Card.tsx';
import { Loading } from '#ui/Message.tsx';
import { useTexts } from '#ui/texts.ts';

/** A phone that is put down must not go on showing the last guest. */
const SHOWN_FOR = minutes(1);

interface VerdictProps {
  text: string;
  country: string;

  /** How many more certificates the same file held. */
  waiting: number;
  onNext(): void;
  onLapse(): void;
}

/** It gives no reason for a refusal: "revoked" would hint at a positive result. */
export function DoorVerdict({
  text,
  country,
  waiting,
  onNext,
  onLapse,
}: VerdictProps): ReactElement {
  const t = useTexts('app.door');
  const labels = useTexts('app.facts');
  const birthDate = useBirthDate();
  const lapse = useEffectEvent(onLapse);

  const { data: check } = useQuery({
    queryKey: ['stored', trust.name, policies.name, { door: useId(), country }],
    queryFn: async () =>
      checkAtDoorUnder(await storedPolicy(), text, (await storedLists()) ?? NO_TRUST_LISTS, {
        at: clock.date(),
        country,
      }),
    gcTime: 0,
    throwOnError: true,
  });

  useEffect(() => {
    const timer = setTimeout(lapse, SHOWN_FOR);

    return () => clearTimeout(timer);
  }, []);

  if (!check) return <Loading />;

  const Icon = check.valid ? CircleCheck : CircleX;
  const refusal = !check.valid && check.reason === 'unreadable' ? t('unreadable') : t('refused');

  return (
    <>
      <div className="result long-last" role="alert">
        <div className="result-head" data-tone={check.valid ? 'good' : 'bad'}>
          <Icon size={64} aria-hidden />
          <h2>{check.valid ? t('valid') : t('notValid')}</h2>
          <p>{check.valid ? t('compare') : refusal}</p>
        </div>

        {check.valid && (
          <Facts
            facts={[
              [labels('name'), check.holder.name],
              [labels('birthDate'), birthDate(check.holder.birthDate)],
              [labels('standardName'), check.holder.standardName],
            ]}
          />
        )}
      </div>

      <Button icon={ScanLine} autoFocus onClick={onNext}>
        {waiting > 0 ? t('nextInFile', { count: waiting }) : t('next')}
      </Button>
    </>
  );
}
