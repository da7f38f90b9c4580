import type { ReactElement } from 'react';
import { Button } from '../../ui/Button.tsx';
import { TextField } from '../../ui/Field.tsx';
import { Form } from '../../ui/Form.tsx';
import { useTexts } from '../../ui/language.tsx';
import { Screen } from '../../ui/Screen.tsx';
import { useFields } from '../../ui/useFields.ts';
import { Fault } from '../api/Fault.tsx';
import { useAnswer, useChange } from '../api/queries.ts';
import { CodeField } from './CodeField.tsx';
import { sessionTexts } from './texts.ts';

export function SignInScreen(): ReactElement {
  const t = useTexts(sessionTexts);
  const { values, bind } = useFields({ email: '', password: '', code: '' });
  const signIn = useChange('POST /api/session');
  const hasTraining = useAnswer('GET /api/installation', {}).data?.training;

  return (
    <div className="narrow">
      <Screen title={t.signIn} lead={t.signInLead}>
        <Form className="card stack" onSubmit={() => signIn.mutate({ body: values })}>
          <TextField
            label={t.email}
            inputMode="email"
            autoComplete="username"
            autoCapitalize="none"
            maxLength={254}
            autoFocus
            {...bind('email')}
          />
          <TextField
            label={t.password}
            type="password"
            autoComplete="current-password"
            maxLength={256}
            {...bind('password')}
          />
          <CodeField
            required={!hasTraining}
            hint={hasTraining ? t.noCodeInTraining : undefined}
            {...bind('code')}
          />
          <Fault error={signIn.error} wordings={t.faults} />
          <Button type="submit" busy={signIn.isPending}>
            {t.signIn}
          </Button>
        </Form>
      </Screen>
    </div>
  );
}
