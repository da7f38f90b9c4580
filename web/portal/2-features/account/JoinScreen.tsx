import type { ReactElement } from 'react';
import { Answered, Fault, useFieldFaults } from '#staff/0-requests/Fault.tsx';
import { AuthenticatorSetup } from '#staff/1-sign-in/AuthenticatorSetup.tsx';
import { CodeField, EmailField, NewPasswordField } from '#staff/1-sign-in/fields.tsx';
import { useLinkToken } from '#staff/1-sign-in/useLinkToken.ts';
import { Button } from '#ui/Button.tsx';
import { Card } from '#ui/Card.tsx';
import { TextField } from '#ui/Field.tsx';
import { Form } from '#ui/Form.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { useFields } from '#ui/useFields.ts';
import type { AnswerOf } from '../../0-ground/api/call.ts';
import { useAnswer } from '../../0-ground/api/queries.ts';
import { RecoveryCodes } from './RecoveryCodes.tsx';
import { type Joining, type JoiningMutation, useGoingToWork, useJoining } from './useJoining.ts';

/** These two follow what is typed elsewhere, until they are edited themselves. */
type Suggested = 'siteName' | 'contact';

const BLANK: Omit<Joining, Suggested> = {
  organisationName: '',
  address: '',
  timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
  name: '',
  email: '',
  password: '',
  code: '',
};

export function JoinScreen(): ReactElement {
  const t = useTexts('staff');
  const token = useLinkToken();
  const invitation = useAnswer('POST /api/invitation/read', { body: { token } });
  const account = invitation.data?.account;
  const joining = useJoining(token, account === null);
  const goToWork = useGoingToWork({ hasJustJoined: true });

  if (joining.data) return <RecoveryCodes codes={joining.data.recoveryCodes} onDone={goToWork} />;

  return (
    <Screen
      title={t('welcome')}
      lead={account && `${account.name} · ${account.email} · ${account.organisationName}`}
    >
      <Answered query={invitation} wordings="staff.faults">
        {(answer) => <JoinForm joining={joining} invitation={answer} />}
      </Answered>
    </Screen>
  );
}

function JoinForm({
  joining,
  invitation,
}: {
  joining: JoiningMutation;
  invitation: AnswerOf<'POST /api/invitation/read'>;
}): ReactElement {
  const t = useTexts('portal.access');
  const shared = useTexts('staff');
  const { account } = invitation;
  const { values, bind } = useFields(BLANK);
  const edited = useFields<Partial<Pick<Joining, Suggested>>>({});
  const faultOf = useFieldFaults(joining.error);

  const {
    siteName = values.organisationName,
    contact = [values.address, values.email].filter(Boolean).join(', '),
  } = edited.values;

  return (
    <Form
      className="columns wide"
      onSubmit={() => joining.mutate({ ...values, siteName, contact })}
    >
      <div className="stack loose">
        {!account && (
          <Card title={t('organisation')}>
            <TextField
              label={t('organisationName')}
              maxLength={80}
              error={faultOf('organisationName')}
              {...bind('organisationName')}
            />
            <TextField
              label={t('siteName')}
              maxLength={80}
              error={faultOf('site.name')}
              {...edited.bind('siteName')}
              value={siteName}
            />
            <TextField
              label={t('address')}
              maxLength={200}
              error={faultOf('site.address')}
              {...bind('address')}
            />
            <TextField
              label={t('timeZone')}
              maxLength={64}
              error={faultOf('site.timeZone')}
              {...bind('timeZone')}
            />
          </Card>
        )}

        <Card title={t('account')}>
          {!account && (
            <>
              <TextField
                label={t('name')}
                autoComplete="name"
                maxLength={80}
                error={faultOf('name')}
                {...bind('name')}
              />
              <EmailField error={faultOf('email')} {...bind('email')} />
              <TextField
                label={t('contact')}
                hint={t('contactHint')}
                error={faultOf('contact')}
                {...edited.bind('contact')}
                value={contact}
              />
            </>
          )}
          <NewPasswordField error={faultOf('password')} {...bind('password')} />
        </Card>
      </div>

      <Card title={t('secondFactor')}>
        <AuthenticatorSetup {...invitation} />
        <CodeField error={faultOf('code')} {...bind('code')} />
        <Fault error={joining.error} wordings="staff.faults" />
        <Button type="submit" busy={joining.isPending}>
          {shared('finish')}
        </Button>
      </Card>
    </Form>
  );
}
