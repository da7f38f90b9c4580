import type { ReactElement } from 'react';
import { nameOn, type StoredTest } from '#app/2-records/holdings/stored-test.ts';
import { OneOf } from '#ui/Choices.tsx';
import { TextField } from '#ui/Field.tsx';
import { useTexts } from '#ui/texts.ts';

/** Asks whose test this is. The value is a family member's name, or nothing for the owner. */
export function OwnerFields(props: {
  test: Pick<StoredTest, 'person'>;

  /** `null` until the person has answered. */
  value: string | undefined | null;
  onChange(familyMember: string | undefined): void;
}): ReactElement {
  const t = useTexts('app.owner');
  const { test, value, onChange } = props;
  const whose = value === undefined ? 'own' : 'family';

  return (
    <>
      <OneOf
        label={t('whose')}
        inline
        options={[
          { value: 'own', label: t('own') },
          { value: 'family', label: t('family') },
        ]}
        value={value === null ? undefined : whose}
        onChange={(chosen) => onChange(chosen === 'own' ? undefined : nameOn(test))}
      />

      {typeof value === 'string' && (
        <TextField
          label={t('name')}
          hint={t('nameHint')}
          maxLength={160}
          pattern=".*\S.*"
          {...{ value, onChange }}
        />
      )}
    </>
  );
}
