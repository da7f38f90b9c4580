import './first-hour.css';
import { CircleCheck, CircleDashed } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { Link } from 'react-router';
import { Answered } from '#staff/0-requests/Fault.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { useAnswer } from '../../0-ground/api/queries.ts';
import { useWorkplace } from '../../0-ground/session/workplace.tsx';
import { FirstKit } from './FirstKit.tsx';
import { type Point, type Progress, pointsOf } from './points.ts';

export function FirstHourScreen(): ReactElement {
  const t = useTexts('portal.firstHour');

  return (
    <Screen title={t('title')} lead={t('lead')}>
      <Answered query={useAnswer('GET /api/first-hour', {})}>
        {(progress) => <Points progress={progress} />}
      </Answered>
    </Screen>
  );
}

function Points({ progress }: { progress: Progress }): ReactElement {
  const t = useTexts('portal.firstHour');
  const remedies = useRemedies(progress);

  return (
    <ol className="card plain-list stack first-hour">
      {pointsOf(progress).map(({ point, isDone }) => (
        <li key={point} data-tone={isDone ? 'good' : 'warn'}>
          {isDone ? (
            <CircleCheck role="img" aria-label={t('done')} />
          ) : (
            <CircleDashed role="img" aria-label={t('open')} />
          )}
          <div className="stack tight">
            <h2>{t(`points.${point}`)}</h2>
            {!isDone && remedies[point]}
          </div>
        </li>
      ))}
    </ol>
  );
}

function useRemedies(progress: Progress): Record<Point, ReactNode> {
  const t = useTexts('portal.firstHour');
  const isDesk = useWorkplace().may('desk');

  const leading = (to: string, text: string, label: string): ReactElement => (
    <p key={to}>
      {text} <Link to={to}>{label}</Link>
    </p>
  );

  const setting = (text: string, example: string): ReactElement => (
    <>
      <p>{text}</p>
      <p className="muted small">
        {t('operator')} <code className="code">{example}</code>
      </p>
    </>
  );

  const address = (point: 'app' | 'portal', faulty: Progress['faultyAppAddress']): ReactNode =>
    faulty &&
    setting(
      `${t(`leadsTo.${point}`, { url: faulty.url })} ${t(`addressFaults.${faulty.fault}`)}`,
      `--set ${faulty.setting}=https://…`,
    );

  return {
    contact: leading('/organisation', t('noContact'), t('toOrganisation')),
    app: address('app', progress.faultyAppAddress),
    portal: address('portal', progress.faultyPortalAddress),
    mail: setting(t('noMail'), '--set centre.mailFrom=…, BEFUND_CENTRE_SMTP_URL=smtps://…'),

    kit: progress.hasKit ? (
      progress.sitesWithoutKit.map(({ id, name }) =>
        leading(`/sites/${id}`, t('onlyRetired', { name }), t('toSite')),
      )
    ) : (
      <FirstKit leadsToDesk={isDesk && !progress.hasTest} />
    ),

    test: isDesk
      ? leading('/register', t('noTest'), t('toDesk'))
      : leading('/staff', t('needsDesk'), t('toStaff')),
  };
}
