import type { ComponentProps, ReactElement } from 'react';
import { BirthDateField } from '#app/1-basics/controls/BirthDateField.tsx';
import { type Profile, ProfileError } from '#protocol/index.ts';
import { MAX_NAME_LENGTH } from '#protocol/people/names.ts';
import { Button, LinkButton } from '#ui/Button.tsx';
import { TextField } from '#ui/Field.tsx';
import { Form } from '#ui/Form.tsx';
import { Message } from '#ui/Message.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import type { StoredProfile } from './stored-profile.ts';
import { useProfileForm } from './useProfileForm.ts';

type TextName = Exclude<keyof Profile, 'birthDate'>;

/** The lengths are those that the portal takes. */
const INPUTS: Record<
  TextName,
  Pick<ComponentProps<'input'>, 'maxLength' | 'autoComplete' | 'inputMode'>
> = {
  givenName: { maxLength: MAX_NAME_LENGTH, autoComplete: 'given-name' },
  familyName: { maxLength: MAX_NAME_LENGTH, autoComplete: 'family-name' },
  street: { maxLength: 120, autoComplete: 'address-line1' },
  postcode: { maxLength: 16, autoComplete: 'postal-code' },
  city: { maxLength: 80, autoComplete: 'address-level2' },
  country: { maxLength: 60, autoComplete: 'country-name' },
  phone: { maxLength: 40, autoComplete: 'tel', inputMode: 'tel' },
  email: { maxLength: 254, autoComplete: 'email', inputMode: 'email' },
};

/** Edits `stored`, or makes a new profile, which may start from a scanned `draft`. */
export function ProfileForm(props: {
  stored?: StoredProfile;
  draft?: Profile;
  onCancel?(): void;
}): ReactElement {
  const { stored, draft, onCancel } = props;
  const t = useTexts('app.profiles');
  const frame = useTexts('app.frame');
  const { fields, saving } = useProfileForm(stored, draft);
  const fault = saving.error instanceof ProfileError ? saving.error.code : undefined;

  const field = (name: TextName): ReactElement => (
    <TextField
      label={t(`fields.${name}`)}
      required={false}
      dir="auto"
      {...INPUTS[name]}
      {...fields.bind(name)}
    />
  );

  return (
    <Screen title={stored ? t('edit') : t('add')} lead={t('voluntary')}>
      <Form onSubmit={() => saving.mutate()}>
        <div className="card stack">
          {field('givenName')}
          {field('familyName')}
          <BirthDateField required={false} isSent={saving.isError} {...fields.bind('birthDate')} />
        </div>
        <div className="card stack">
          {field('street')}
          {field('postcode')}
          {field('city')}
          {field('country')}
        </div>
        <div className="card stack">
          {field('phone')}
          {field('email')}
        </div>

        {fault === 'empty' && <Message tone="bad">{t('empty')}</Message>}
        {fault === 'too-long' && <Message tone="bad">{t('tooLong')}</Message>}
        {saving.isError && !fault && <Message tone="bad">{frame('noStorage')}</Message>}

        <Button type="submit" busy={saving.isPending}>
          {t('save')}
        </Button>
        <LinkButton
          to={onCancel ? '/scan' : `/profiles${stored ? `/${stored.id}` : ''}`}
          replace
          look="outlined"
          onClick={onCancel}
        >
          {t('cancel')}
        </LinkButton>
      </Form>
    </Screen>
  );
}
