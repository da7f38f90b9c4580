import { type ReactElement, type ReactNode, useState } from 'react';
import { Fault, useFieldFaults } from '#staff/0-requests/Fault.tsx';
import { AuthenticatorSetup } from '#staff/1-sign-in/AuthenticatorSetup.tsx';
import {
  CodeField,
  NewPasswordField,
  PasswordField,
  SecondFactorField,
} from '#staff/1-sign-in/fields.tsx';
import { Dialog } from '#ui/Dialog.tsx';
import { useTexts } from '#ui/texts.ts';
import { useFields } from '#ui/useFields.ts';
import type { AnswerOf } from '../../0-ground/api/call.ts';
import { useChange } from '../../0-ground/api/queries.ts';

interface Props<Result = void> {
  onClose(): void;
  onDone(result: Result): void;
}

export function PasswordDialog({ onClose, onDone }: Props): ReactElement {
  const t = useTexts('portal.account');
  const [newPassword, setNewPassword] = useState('');
  const saving = useChange('PUT /api/account/password');
  const faultOf = useFieldFaults(saving.error);

  return (
    <ProofDialog
      title={t('changePassword')}
      attempt={saving}
      onClose={onClose}
      run={(proof) =>
        saving.mutate({ body: { ...proof, newPassword } }, { onSuccess: () => onDone() })
      }
    >
      <NewPasswordField
        error={faultOf('newPassword')}
        value={newPassword}
        onChange={setNewPassword}
      />
    </ProofDialog>
  );
}

export function AuthenticatorDialog({
  secret,
  onClose,
  onDone,
}: Props & { secret: AnswerOf<'POST /api/account/authenticator-secret'> }): ReactElement {
  const t = useTexts('portal.account');
  const [newCode, setNewCode] = useState('');
  const saving = useChange('PUT /api/account/authenticator');
  const faultOf = useFieldFaults(saving.error);
  const { codeSecret } = secret;

  return (
    <ProofDialog
      title={t('newAuthenticator')}
      codeLabel={t('oldCode')}
      attempt={saving}
      onClose={onClose}
      run={(proof) =>
        saving.mutate({ body: { ...proof, codeSecret, newCode } }, { onSuccess: () => onDone() })
      }
    >
      <AuthenticatorSetup {...secret} />
      <CodeField
        label={t('newCode')}
        error={faultOf('newCode')}
        value={newCode}
        onChange={setNewCode}
      />
    </ProofDialog>
  );
}

export function RecoveryDialog({ onClose, onDone }: Props<string[]>): ReactElement {
  const t = useTexts('portal.account');
  const making = useChange('POST /api/account/recovery-codes');

  return (
    <ProofDialog
      title={t('newCodes')}
      attempt={making}
      onClose={onClose}
      run={(body) => making.mutate({ body }, { onSuccess: (made) => onDone(made.recoveryCodes) })}
    >
      <p>{t('oldCodesEnd')}</p>
    </ProofDialog>
  );
}

interface ProofDialogProps {
  title: string;
  codeLabel?: string;
  attempt: { error: Error | null; isPending: boolean };
  run(proof: { password: string; code: string }): void;
  onClose(): void;
  children: ReactNode;
}

/** Every change to one's access ends with the current password and a second factor. */
function ProofDialog(props: ProofDialogProps): ReactElement {
  const t = useTexts('portal.account');
  const session = useTexts('staff');
  const { values, bind } = useFields({ password: '', code: '' });
  const { error, isPending } = props.attempt;
  const faultOf = useFieldFaults(error);

  return (
    <Dialog
      title={props.title}
      onClose={props.onClose}
      confirm={{ label: t('confirm'), busy: isPending, run: () => props.run(values) }}
    >
      {props.children}
      <PasswordField
        label={t('currentPassword')}
        error={faultOf('password')}
        {...bind('password')}
      />
      <SecondFactorField
        label={props.codeLabel ?? session('code')}
        error={faultOf('code')}
        {...bind('code')}
      />
      <Fault error={error} wordings={['portal.account.faults', 'staff.faults']} />
    </Dialog>
  );
}
