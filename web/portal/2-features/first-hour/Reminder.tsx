import type { ReactElement } from 'react';
import { Link, Navigate, useLocation } from 'react-router';
import { Message } from '#ui/Message.tsx';
import { useTexts } from '#ui/texts.ts';
import { useAnswer } from '../../0-ground/api/queries.ts';
import { useWorkplace } from '../../0-ground/session/workplace.tsx';
import { pointsOf } from './points.ts';

/** Tells admins what is missing, and takes one who has just joined an unused centre to the list. */
export function Reminder(): ReactElement | null {
  const t = useTexts('portal.firstHour');
  const { may, session } = useWorkplace();
  const hasJustJoined = useLocation().state?.hasJustJoined === true;

  const enabled = may('admin') && !session.training;
  const { data } = useAnswer('GET /api/first-hour', {}, { enabled });
  if (!enabled || !data) return null;

  if (hasJustJoined && !data.hasTest) return <Navigate to="/first-hour" replace />;

  const missing = pointsOf(data).filter(({ isDone }) => !isDone);
  if (missing.length === 0) return null;

  return (
    <Message tone="warn">
      {t('missing', { points: missing.map(({ point }) => t(`lacks.${point}`)).join(', ') })}{' '}
      <Link to="/first-hour">{t('finish')}</Link>
    </Message>
  );
}
