import type { ReactElement } from 'react';
import { AGE_OF_CONSENT } from '#protocol/lib/time.ts';
import { useFieldFaults } from '#staff/0-requests/Fault.tsx';
import { Checkbox, OneOf } from '#ui/Choices.tsx';
import { TextField } from '#ui/Field.tsx';
import { useTexts } from '#ui/texts.ts';
import type { ConsentChoice } from './useConsentChoice.ts';

const APP_CHOICES = ['personal', 'anonymous', 'none'] as const;

interface ChoicesProps {
  question: string;
  voice: 'attested' | 'firstPerson';
  consent: ConsentChoice;
  age: number | undefined;
  error: Error | null;
}

/** The choices, each with the words that are agreed to. The booking page asks the same. */
export function ConsentChoices({
  question,
  voice,
  consent,
  age,
  error,
}: ChoicesProps): ReactElement {
  const t = useTexts('visitors.consent');
  const { app, language } = consent.values;
  const consents = consent.wording.data?.consents;
  const guardianFault = useFieldFaults(error)('consent.guardian');

  const options = APP_CHOICES.map((value) => ({
    value,
    label: t(`apps.${value}`),
    hint: t(`appHints.${value}`),
  }));
  const isChild = age !== undefined && age >= 0 && age < AGE_OF_CONSENT;

  const quote = (text: string | undefined): ReactElement => (
    <blockquote className="quotation" lang={voice === 'attested' ? language : undefined}>
      {text}
    </blockquote>
  );

  return (
    <>
      <OneOf label={question} options={options} {...consent.bind('app')} />
      {app && app !== 'none' && quote(consents?.[app][voice])}

      {consent.offersCertificate && (
        <Checkbox label={t('certificate')} {...consent.bind('certificate')} />
      )}
      {consent.wantsCertificate && quote(consents?.certificate[voice])}

      <Checkbox label={t('byMail')} hint={t('byMailHint')} {...consent.bind('byMail')} />

      {(isChild || guardianFault) && (
        <TextField
          label={t('guardian')}
          hint={t('guardianHint')}
          error={guardianFault}
          maxLength={160}
          {...consent.bind('guardian')}
        />
      )}
    </>
  );
}
