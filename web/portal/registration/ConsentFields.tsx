import type { ReactElement } from 'react';
import { AGE_OF_CONSENT } from '../../../src/protocol/time.ts';
import { Checkbox, OneOf } from '../../ui/Choices.tsx';
import { TextField } from '../../ui/Field.tsx';
import { useTexts } from '../../ui/language.tsx';
import { useFieldFaults } from '../api/Fault.tsx';
import { WordingLanguage } from '../privacy/WordingLanguage.tsx';
import { testTexts } from '../tests/texts.ts';
import { registrationTexts } from './texts.ts';
import type { Registration } from './useRegistration.ts';

const APP_CHOICES = ['personal', 'anonymous', 'none'] as const;

export function ConsentFields({ registration }: { registration: Registration }): ReactElement {
  const t = useTexts(registrationTexts);
  const { appChoices } = useTexts(testTexts);
  const { choices, wording, age, error } = registration;
  const { app, language } = choices.values;
  const guardianFault = useFieldFaults(error)('consent.guardian');

  const options = APP_CHOICES.map((value) => ({
    value,
    label: appChoices[value],
    hint: t.appHints[value],
  }));
  const isChild = age !== undefined && age >= 0 && age < AGE_OF_CONSENT;

  return (
    <>
      <OneOf label={t.app} options={options} {...choices.bind('app')} />
      <WordingLanguage {...choices.bind('language')} />

      {app && app !== 'none' && wording.data && (
        <blockquote className="quotation" lang={language}>
          {wording.data.consents[app].attested}
        </blockquote>
      )}

      {(isChild || guardianFault) && (
        <TextField
          label={t.guardian}
          hint={t.guardianHint}
          error={guardianFault}
          maxLength={160}
          {...choices.bind('guardian')}
        />
      )}

      <Checkbox label={t.noticeHandedOver} required {...choices.bind('noticeHandedOver')} />
    </>
  );
}
