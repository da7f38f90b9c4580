import type { ReactElement } from 'react';
import { isBirthDate } from '#protocol/lib/time.ts';
import { fullName, lackingForLink, tooLongForCertificate } from '#protocol/people/names.ts';
import { hasCode } from '#staff/0-requests/request.ts';
import { Message } from '#ui/Message.tsx';
import { useTexts } from '#ui/texts.ts';
import { fromTyped, type TypedPerson } from './typed-person.ts';

interface FormatLimitsProps {
  typed: TypedPerson;
  app: string | undefined;
  certificate: boolean;

  /** The form's own, which says the same once the back end has refused. */
  error: Error | null;
}

/** Says before the form is sent where the chosen link or certificate cannot hold this person. */
export function FormatLimits({
  typed,
  app,
  certificate,
  error,
}: FormatLimitsProps): ReactElement | null {
  const t = useTexts('visitors.consent.faults');
  const person = fromTyped(typed);
  if (hasCode(error, 'unfit-for-link') || hasCode(error, 'unfit-for-certificate')) return null;
  if (!fullName(person) || !isBirthDate(person.birthDate)) return null;

  return (
    <>
      {app === 'personal' && lackingForLink(person).length > 0 && (
        <Message tone="warn">{t('unfit-for-link')}</Message>
      )}
      {certificate && tooLongForCertificate(person).length > 0 && (
        <Message tone="warn">{t('unfit-for-certificate')}</Message>
      )}
    </>
  );
}
