import type { ReactElement } from 'react';
import { useNavigate } from 'react-router';
import { Answered, Fault, useFieldFaults } from '#staff/0-requests/Fault.tsx';
import { AuthenticatorSetup } from '#staff/1-sign-in/AuthenticatorSetup.tsx';
import { CodeField, NewPasswordField } from '#staff/1-sign-in/fields.tsx';
import { useLinkToken } from '#staff/1-sign-in/useLinkToken.ts';
import { Button } from '#ui/Button.tsx';
import { Form } from '#ui/Form.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { useFields } from '#ui/useFields.ts';
import { useInvitation, useSessionChange } from './api.ts';

export function JoinScreen(): ReactElement {
  const t = useTexts('staff');
  const navigate = useNavigate();
  const token = useLinkToken();
  const invitation = useInvitation(token);
  const join = useSessionChange('POST /hotline/api/invitation/join');
  const faultOf = useFieldFaults(join.error);
  const { values, bind } = useFields({ password: '', code: '' });

  const submit = (): void =>
    join.mutate({ ...values, token }, { onSuccess: () => navigate('/hotline', { replace: true }) });

  return (
    <div className="narrow">
      <Screen
        title={t('welcome')}
        lead={invitation.data && `${invitation.data.name} · ${invitation.data.email}`}
      >
        <Answered query={invitation} wordings="staff.faults">
          {(answer) => (
            <Form className="card stack" onSubmit={submit}>
              <NewPasswordField error={faultOf('password')} {...bind('password')} />
              <AuthenticatorSetup {...answer} />
              <CodeField error={faultOf('code')} {...bind('code')} />
              <Fault error={join.error} wordings="staff.faults" />
              <Button type="submit" busy={join.isPending}>
                {t('finish')}
              </Button>
            </Form>
          )}
        </Answered>
      </Screen>
    </div>
  );
}
