import type { ReactElement } from 'react';
import { useFieldFaults } from '#staff/0-requests/Fault.tsx';
import { TextField } from '#ui/Field.tsx';
import { useTexts } from '#ui/texts.ts';
import type { Registration } from './useRegistration.ts';

/** The name for an EU certificate, as the machine-readable lines of a passport spell it. */
export function StandardNameFields({
  registration,
}: {
  registration: Registration;
}): ReactElement | null {
  const t = useTexts('portal.registration');
  const faultOf = useFieldFaults(registration.error);
  const { standardName } = registration;
  if (!standardName) return null;

  return (
    <div className="columns">
      {(['givenName', 'familyName'] as const).map((part) => (
        <TextField
          key={part}
          label={t(`standardName.${part}`)}
          error={faultOf(`standardName.${part}`) && t('faults.standard-name-needed')}
          maxLength={80}
          value={standardName.values[part]}
          onChange={(text) =>
            standardName.change({ [part]: text.toUpperCase().replace(/[ -]/g, '<') })
          }
        />
      ))}
    </div>
  );
}
