import type { ReactElement } from 'react';
import { OneOf } from '#ui/Choices.tsx';
import { TextField } from '#ui/Field.tsx';
import { useTexts } from '#ui/texts.ts';
import { nameOn, type StoredTest } from '../../2-records/holdings/stored-test.ts';
import { Replaces } from './Replaces.tsx';

/** Asks whose test this is. The value is a family member's name, or nothing for the owner. */
export function OwnerFields(props: {
  test: Pick<StoredTest, 'id' | 'kind' | 'person'>;
  value: string | undefined;
  onChange(familyMember: string | undefined): void;
}): ReactElement {
  const t = useTexts('app.owner');
  const { test, value, onChange } = props;

  return (
    <>
      <OneOf
        label={t('whose')}
        inline
        options={[
          { value: 'own', label: t('own') },
          { value: 'family', label: t('family') },
        ]}
        value={value === undefined ? 'own' : 'family'}
        onChange={(whose) => onChange(whose === 'own' ? undefined : nameOn(test))}
      />

      {value !== undefined && (
        <TextField
          label={t('name')}
          hint={t('nameHint')}
          maxLength={160}
          pattern=".*\S.*"
          {...{ value, onChange }}
        />
      )}

      <Replaces test={{ ...test, familyMember: value }} />
    </>
  );
}
