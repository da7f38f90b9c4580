import { useQuery } from '@tanstack/react-query';
import { Check, CopyCheck } from 'lucide-react';
import { type ReactElement, useId } from 'react';
import { Navigate } from 'react-router';
import { Tile } from '#app/1-basics/controls/Tile.tsx';
import { type Addition, addScanned } from '#app/2-records/certificates/add.ts';
import { isUnverifiable } from '#app/2-records/certificates/held.ts';
import { MAX_PEOPLE } from '#app/2-records/certificates/limits.ts';
import { nameOf } from '#app/2-records/certificates/names.ts';
import { StateBadge } from '#app/2-records/certificates/states.tsx';
import { useWallet } from '#app/2-records/certificates/useWallet.ts';
import { MAX_CERTIFICATES } from '#app/2-records/holdings/stored-certificate.ts';
import { Button } from '#ui/Button.tsx';
import { Message } from '#ui/Message.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';

const LIMITS = { certificates: MAX_CERTIFICATES, people: MAX_PEOPLE };

type Report = Addition & { text: string };

/** Adds the certificates at once: nothing leaves the device, so there is nothing to agree to. */
export default function ScannedCertificates(props: {
  texts: string[];
  onCancel(): void;
}): ReactElement {
  const t = useTexts('app.validity');
  const frame = useTexts('app.frame');

  // A query, because it runs once for as long as this screen stays.
  const { data: reports, isError } = useQuery({
    queryKey: ['adding', useId()],
    queryFn: () => addAll(props.texts),
    staleTime: 'static',
    gcTime: 0,
  });

  if (!reports) {
    return (
      <Screen title={t('checking')}>
        {isError && <Message tone="bad">{frame('noStorage')}</Message>}
      </Screen>
    );
  }

  const added = reports.flatMap((report) => (report.outcome === 'added' ? [report.id] : []));
  if (reports.length === 1 && added[0])
    return <Navigate to={`/certificates/${added[0]}`} replace />;

  return (
    <Screen
      key="reports"
      title={
        reports.length === 1
          ? t('notAdded')
          : t('summary', { added: added.length, count: reports.length })
      }
    >
      <ul className="plain-list stack">
        {reports.map((report) => (
          <li key={report.text}>
            <Outcome addition={report} />
          </li>
        ))}
      </ul>
      <Button onClick={props.onCancel}>{t('scanAgain')}</Button>
    </Screen>
  );
}

function Outcome({ addition }: { addition: Addition }): ReactElement {
  const t = useTexts('app.validity');
  const walletTexts = useTexts('app.wallet');
  const wallet = useWallet();

  if (addition.outcome === 'refused')
    return <Message tone="bad">{t(`faults.${addition.fault}`, LIMITS)}</Message>;

  const held = wallet.data?.find(({ id }) => id === addition.id);
  const isNew = addition.outcome === 'added';

  return (
    <Tile
      to={`/certificates/${addition.id}`}
      title={held ? nameOf(held.certificate.hcert) : walletTexts('certificate')}
      icon={isNew ? Check : CopyCheck}
      tone={isNew ? 'good' : 'neutral'}
    >
      <div className="muted">{t(`outcomes.${addition.outcome}`)}</div>
      {held && isUnverifiable(held) && <StateBadge held={held} />}
    </Tile>
  );
}

async function addAll(texts: string[]): Promise<Report[]> {
  const reports: Report[] = [];
  for (const text of texts) reports.push({ text, ...(await addScanned(text)) });

  return reports;
}
