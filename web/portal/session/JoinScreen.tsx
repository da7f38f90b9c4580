import type { ReactElement } from 'react';
import { Button } from '#ui/Button.tsx';
import { Card } from '#ui/Card.tsx';
import { TextField } from '#ui/Field.tsx';
import { Form } from '#ui/Form.tsx';
import { useTexts } from '#ui/language.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useFields } from '#ui/useFields.ts';
import type { AnswerOf } from '../api/call.ts';
import { Answered, Fault, useFieldFaults } from '../api/Fault.tsx';
import { useAnswer } from '../api/queries.ts';
import { AuthenticatorSetup } from './AuthenticatorSetup.tsx';
import { CodeField, EmailField, NewPasswordField } from './fields.tsx';
import { RecoveryCodes } from './RecoveryCodes.tsx';
import { sessionTexts } from './texts.ts';
import { type Joining, type JoiningMutation, useGoingToWork, useJoining } from './useJoining.ts';
import { useLinkToken } from './useLinkToken.ts';

const BLANK: Joining = {
  organisationName: '',
  siteName: '',
  address: '',
  timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
  name: '',
  email: '',
  password: '',
  code: '',
};

export function JoinScreen(): ReactElement {
  const t = useTexts(sessionTexts);
  const token = useLinkToken();
  const invitation = useAnswer('POST /api/invitation/read', { body: { token } });
  const account = invitation.data?.account;
  const joining = useJoining(token, account === null);
  const goToWork = useGoingToWork();

  if (joining.data) return <RecoveryCodes codes={joining.data.recoveryCodes} onDone={goToWork} />;

  return (
    <Screen
      title={t.welcome}
      lead={account && `${account.name} · ${account.email} · ${account.organisationName}`}
    >
      <Answered query={invitation} wordings={t.faults}>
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
  const t = useTexts(sessionTexts);
  const { account } = invitation;
  const { values, bind } = useFields(BLANK);
  const faultOf = useFieldFaults(joining.error);

  return (
    <Form className="columns wide" onSubmit={() => joining.mutate(values)}>
      <div className="stack loose">
        {!account && (
          <Card title={t.organisation}>
            <TextField
              label={t.organisationName}
              maxLength={80}
              error={faultOf('organisationName')}
              {...bind('organisationName')}
            />
            <TextField
              label={t.siteName}
              maxLength={80}
              error={faultOf('site.name')}
              {...bind('siteName')}
            />
            <TextField
              label={t.address}
              maxLength={200}
              error={faultOf('site.address')}
              {...bind('address')}
            />
            <TextField
              label={t.timeZone}
              maxLength={64}
              error={faultOf('site.timeZone')}
              {...bind('timeZone')}
            />
          </Card>
        )}

        <Card title={t.account}>
          {!account && (
            <>
              <TextField
                label={t.name}
                autoComplete="name"
                maxLength={80}
                error={faultOf('name')}
                {...bind('name')}
              />
              <EmailField error={faultOf('email')} {...bind('email')} />
            </>
          )}
          <NewPasswordField error={faultOf('password')} {...bind('password')} />
        </Card>
      </div>

      <Card title={t.secondFactor}>
        <AuthenticatorSetup {...invitation} />
        <CodeField error={faultOf('code')} {...bind('code')} />
        <Fault error={joining.error} wordings={t.faults} />
        <Button type="submit" busy={joining.isPending}>
          {t.finish}
        </Button>
      </Card>
    </Form>
  );
}
