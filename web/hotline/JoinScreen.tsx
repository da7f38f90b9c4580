import type { ReactElement } from 'react';
import { useNavigate } from 'react-router';
import { Button } from '#ui/Button.tsx';
import { Form } from '#ui/Form.tsx';
import { useTexts } from '#ui/language.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useFields } from '#ui/useFields.ts';
import { Answered, Fault, useFieldFaults } from '../portal/api/Fault.tsx';
import { AuthenticatorSetup } from '../portal/session/AuthenticatorSetup.tsx';
import { CodeField, NewPasswordField } from '../portal/session/fields.tsx';
import { sessionTexts } from '../portal/session/texts.ts';
import { useLinkToken } from '../portal/session/useLinkToken.ts';
import { useInvitation, useSessionChange } from './api.ts';

export function JoinScreen(): ReactElement {
  const t = useTexts(sessionTexts);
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
        title={t.welcome}
        lead={invitation.data && `${invitation.data.name} · ${invitation.data.email}`}
      >
        <Answered query={invitation} wordings={t.faults}>
          {(answer) => (
            <Form className="card stack" onSubmit={submit}>
              <NewPasswordField error={faultOf('password')} {...bind('password')} />
              <AuthenticatorSetup {...answer} />
              <CodeField error={faultOf('code')} {...bind('code')} />
              <Fault error={join.error} wordings={t.faults} />
              <Button type="submit" busy={join.isPending}>
                {t.finish}
              </Button>
            </Form>
          )}
        </Answered>
      </Screen>
    </div>
  );
}
