import { type ReactElement, useState } from 'react';
import { Button } from '#ui/Button.tsx';
import { type FieldProps, TextField } from '#ui/Field.tsx';
import { useTexts } from '#ui/texts.ts';

type Props = Omit<FieldProps<string>, 'label'> & {
  label?: string;
  required?: boolean;
  autoFocus?: boolean;
};

export function EmailField(props: Props): ReactElement {
  const t = useTexts('staff');

  return (
    <TextField
      label={t('email')}
      inputMode="email"
      autoComplete="username"
      autoCapitalize="none"
      maxLength={254}
      {...props}
    />
  );
}

export function PasswordField(props: Props): ReactElement {
  const t = useTexts('staff');

  return (
    <TextField
      label={t('password')}
      type="password"
      autoComplete="current-password"
      maxLength={256}
      {...props}
    />
  );
}

export function NewPasswordField({ error, ...rest }: Props): ReactElement {
  const t = useTexts('staff');

  return (
    <TextField
      label={t('newPassword')}
      hint={t('passwordRule')}
      error={error && t('passwordRule')}
      type="password"
      autoComplete="new-password"
      minLength={12}
      maxLength={256}
      {...rest}
    />
  );
}

export function CodeField(props: Props): ReactElement {
  const t = useTexts('staff');

  return (
    <TextField
      label={t('code')}
      inputMode="numeric"
      autoComplete="one-time-code"
      maxLength={16}
      {...props}
    />
  );
}

/** Takes a recovery code too. That one has letters, so a phone needs another keyboard for it. */
export function SecondFactorField(props: Props): ReactElement {
  const t = useTexts('staff');
  const [isRecovering, setIsRecovering] = useState(false);

  if (isRecovering) {
    return (
      <TextField
        {...props}
        label={t('recoveryCode')}
        hint={t('recoveryHint')}
        autoCapitalize="none"
        spellCheck={false}
        maxLength={16}
        autoFocus
      />
    );
  }

  return (
    <div className="stack tight">
      <CodeField {...props} />
      <div>
        <Button look="quiet" onClick={() => setIsRecovering(true)}>
          {t('useRecoveryCode')}
        </Button>
      </div>
    </div>
  );
}
