import type { ReactElement } from 'react';
import { useLocation } from 'react-router';
import { Button } from '../../ui/Button.tsx';
import { Card } from '../../ui/Card.tsx';
import { TextField } from '../../ui/Field.tsx';
import { Form } from '../../ui/Form.tsx';
import { useTexts } from '../../ui/language.tsx';
import { QrCode } from '../../ui/QrCode.tsx';
import { Screen } from '../../ui/Screen.tsx';
import { useFields } from '../../ui/useFields.ts';
import type { AnswerOf } from '../api/call.ts';
import { Answered, Fault, useFieldFaults } from '../api/Fault.tsx';
import { useAnswer } from '../api/queries.ts';
import { CodeField } from './CodeField.tsx';
import { sessionTexts } from './texts.ts';
import { type Joining, useJoining } from './useJoining.ts';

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
  const token = useLocation().hash.slice(1, 101);
  const invitation = useAnswer('POST /api/invitation/read', { body: { token } });
  const account = invitation.data?.account;

  return (
    <Screen
      title={t.welcome}
      lead={account && `${account.name} · ${account.email} · ${account.organisationName}`}
    >
      <Answered query={invitation} wordings={t.faults}>
        {(answer) => <JoinForm token={token} invitation={answer} />}
      </Answered>
    </Screen>
  );
}

function JoinForm(props: {
  token: string;
  invitation: AnswerOf<'POST /api/invitation/read'>;
}): ReactElement {
  const t = useTexts(sessionTexts);
  const { account, authenticatorUrl, codeSecret } = props.invitation;
  const { values, bind } = useFields(BLANK);
  const joining = useJoining(props.token, account === null);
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
              <TextField
                label={t.email}
                inputMode="email"
                autoComplete="username"
                maxLength={254}
                error={faultOf('email')}
                {...bind('email')}
              />
            </>
          )}
          <TextField
            label={t.newPassword}
            hint={t.passwordRule}
            error={faultOf('password') && t.passwordRule}
            type="password"
            autoComplete="new-password"
            minLength={12}
            maxLength={256}
            {...bind('password')}
          />
        </Card>
      </div>

      <Card title={t.secondFactor}>
        <p>{t.scanWithAuthenticator}</p>
        <QrCode text={authenticatorUrl} label={t.authenticatorCode} />
        <p className="muted small centred">
          {t.orTypeSecret} <span className="code">{codeSecret.replace(/.{4}(?!$)/g, '$& ')}</span>
        </p>
        <CodeField error={faultOf('code')} {...bind('code')} />
        <Fault error={joining.error} wordings={t.faults} />
        <Button type="submit" busy={joining.isPending}>
          {t.finish}
        </Button>
      </Card>
    </Form>
  );
}
