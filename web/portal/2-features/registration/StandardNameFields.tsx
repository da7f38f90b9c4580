import type { ReactElement } from 'react';
import { NAME_PARTS } from '#protocol/people/names.ts';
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
  const { standardName, person } = registration;
  if (!standardName) return null;

  const parts = NAME_PARTS.filter((part) => person.values[part].trim());

  return (
    <div className="columns">
      {parts.map((part) => (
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
