import { Pencil } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '#ui/Button.tsx';
import { Facts } from '#ui/Card.tsx';
import { useTexts } from '#ui/texts.ts';
import { ConsentChoices } from '../../1-parts/consent/ConsentChoices.tsx';
import { NoMailServer } from '../../1-parts/consent/NoMailServer.tsx';
import { useConsentFacts } from '../../1-parts/consent/useConsentFacts.ts';
import { WordingLanguageSelect } from '../../1-parts/consent/WordingLanguage.tsx';
import type { BookingDetails, Registration } from './useRegistration.ts';

/** What staff attest at the desk. */
export function ConsentFields({ registration }: { registration: Registration }): ReactElement {
  const t = useTexts('portal.registration');
  const { consent, age, error } = registration;

  return (
    <>
      <WordingLanguageSelect {...consent.bind('language')} />
      <ConsentChoices question={t('app')} voice="attested" {...{ consent, age, error }} />
      {consent.values.byMail && <NoMailServer />}
    </>
  );
}

export function BookedConsent(props: {
  consent: NonNullable<BookingDetails['consent']>;
  onChange(): void;
}): ReactElement {
  const t = useTexts('portal.registration');

  return (
    <>
      <p className="muted">{t('givenOnline')}</p>
      <Facts facts={useConsentFacts(props.consent)} />
      <Button look="outlined" icon={Pencil} onClick={props.onChange}>
        {t('askAgain')}
      </Button>
    </>
  );
}
