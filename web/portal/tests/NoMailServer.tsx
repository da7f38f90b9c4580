import type { ReactElement } from 'react';
import { inTwoLanguages, useTexts } from '#ui/language.tsx';
import { Message } from '#ui/Message.tsx';
import { useAnswer } from '../api/queries.ts';

const texts = inTwoLanguages({
  en: 'No mail server is set up. Mails only land in a folder on the server, and reach nobody.',
  de: 'Es ist kein Mailserver eingerichtet. Mails landen nur in einem Ordner auf dem Server und erreichen niemanden.',
});

/** Keeps staff from relying on a mail that will not leave. */
export function NoMailServer(): ReactElement | null {
  const warning = useTexts(texts);
  const { data } = useAnswer('GET /api/installation', {});

  return data?.sendsMail === false ? <Message tone="warn">{warning}</Message> : null;
}
