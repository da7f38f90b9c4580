import type { ReactElement } from 'react';
import { Message } from '#ui/Message.tsx';
import { useTexts } from '#ui/texts.ts';
import { useAnswer } from '../../0-ground/api/queries.ts';

/** Keeps staff from relying on a mail that will not leave. */
export function NoMailServer(): ReactElement | null {
  const t = useTexts('portal.consent');
  const { data } = useAnswer('GET /api/installation', {});

  return data?.sendsMail === false ? <Message tone="warn">{t('noMailServer')}</Message> : null;
}
