import type { ReactElement } from 'react';
import { Answered, Fault, useFieldFaults } from '#staff/0-requests/Fault.tsx';
import { EmailField, NewPasswordField, SecondFactorField } from '#staff/1-sign-in/fields.tsx';
import { useLinkToken } from '#staff/1-sign-in/useLinkToken.ts';
import { Button, LinkButton } from '#ui/Button.tsx';
import { Form } from '#ui/Form.tsx';
import { Message } from '#ui/Message.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { useFields } from '#ui/useFields.ts';
import { useAnswer, useChange } from '../../0-ground/api/queries.ts';
import { useFinishingReset } from './useJoining.ts';

/** Asks for the mail, and is where its link leads. */
export function PasswordResetScreen(): ReactElement {
  const token = useLinkToken();

  return <div className="narrow">{token ? <NewPassword token={token} /> : <AskForLink />}</div>;
}

function AskForLink(): ReactElement {
  const t = useTexts('portal.access');
  const { values, bind } = useFields({ email: '' });
  const asking = useChange('POST /api/password-reset');
  const faultOf = useFieldFaults(asking.error);
  const installation = useAnswer('GET /api/installation', {}).data;

  return (
    <Screen title={t('forgotPassword')} lead={t('resetLead')}>
      {installation?.sendsMail === false && <Message tone="warn">{t('noMailServer')}</Message>}
      <Form className="card stack" onSubmit={() => asking.mutate({ body: values })}>
        <EmailField autoFocus error={faultOf('email')} {...bind('email')} />
        <Fault error={asking.error} wordings="staff.faults" />
        {asking.isSuccess && <Message tone="good">{t('linkSent')}</Message>}
        <Button type="submit" busy={asking.isPending}>
          {t('sendLink')}
        </Button>
      </Form>
      <LinkButton look="quiet" to="/">
        {t('backToSignIn')}
      </LinkButton>
    </Screen>
  );
}

function NewPassword({ token }: { token: string }): ReactElement {
  const t = useTexts('portal.access');
  const shared = useTexts('staff');
  const { values, bind } = useFields({ password: '', code: '' });
  const reset = useAnswer('POST /api/password-reset/read', { body: { token } });
  const finishing = useFinishingReset();
  const faultOf = useFieldFaults(finishing.error);

  return (
    <Screen title={t('setPassword')} lead={reset.data?.email}>
      <Answered query={reset} wordings="staff.faults">
        {() => (
          <Form className="card stack" onSubmit={() => finishing.mutate({ ...values, token })}>
            <NewPasswordField autoFocus error={faultOf('password')} {...bind('password')} />
            <SecondFactorField error={faultOf('code')} {...bind('code')} />
            <Fault error={finishing.error} wordings="staff.faults" />
            <Button type="submit" busy={finishing.isPending}>
              {shared('finish')}
            </Button>
          </Form>
        )}
      </Answered>
      {reset.isError && <LinkButton to="/reset">{t('newLink')}</LinkButton>}
    </Screen>
  );
}
