import type { ReactElement } from 'react';
import {
  isInOtherScript,
  LATIN_PARTS,
  MAX_NAME_LENGTH,
  NAME_PARTS,
  type NamePart,
  suggestLatin,
} from '#protocol/people/names.ts';
import { useFieldFaults } from '#staff/0-requests/Fault.tsx';
import { TextField } from '#ui/Field.tsx';
import { useTexts } from '#ui/texts.ts';
import type { Fields } from '#ui/useFields.ts';
import type { TypedPerson } from './typed-person.ts';

interface NameFieldsProps {
  fields: Fields<TypedPerson>;
  error: Error | null;
  autoFocus?: boolean;
  isOwn?: boolean;
}

const AUTOFILL = { givenName: 'given-name', familyName: 'family-name' };

/** Either name may stay empty. One in another script gets a field for its Latin spelling. */
export function NameFields({ fields, error, autoFocus, isOwn }: NameFieldsProps): ReactElement {
  const t = useTexts('visitors.person');
  const faultOf = useFieldFaults(error);
  const { values } = fields;

  const filled = NAME_PARTS.filter((part) => values[part].trim());
  const foreign = NAME_PARTS.filter((part) => isInOtherScript(values[part]));

  // Only once the form has moved on, since every name is the only one while it is typed.
  const isLeftOut = (part: NamePart): boolean =>
    filled.length === 1 && !filled.includes(part) && values.birthDate !== '';

  // A spelling of the earlier name must not stay beside the new one.
  const rename = (part: NamePart, name: string): void =>
    fields.change({ [part]: name, [LATIN_PARTS[part]]: suggestLatin(name) });

  return (
    <>
      <div className="columns">
        {NAME_PARTS.map((part) => (
          <TextField
            key={part}
            label={t(`fields.${part}`)}
            hint={isLeftOut(part) && t('oneName')}
            error={faultOf(`person.${part}`)}
            required={filled.length === 0}
            maxLength={MAX_NAME_LENGTH}
            autoComplete={isOwn ? AUTOFILL[part] : 'off'}
            autoFocus={autoFocus && part === 'givenName'}
            dir="auto"
            value={values[part]}
            onChange={(name) => rename(part, name)}
          />
        ))}
      </div>

      {foreign.length > 0 && (
        <div className="columns">
          {foreign.map((part) => (
            <TextField
              key={part}
              label={t(`fields.${LATIN_PARTS[part]}`)}
              hint={t('asOnId')}
              error={faultOf(`person.${LATIN_PARTS[part]}`) && t('asOnId')}
              required={false}
              maxLength={2 * MAX_NAME_LENGTH}
              dir="ltr"
              {...fields.bind(LATIN_PARTS[part])}
            />
          ))}
        </div>
      )}
    </>
  );
}
