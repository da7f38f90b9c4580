import type { ReactElement, ReactNode } from 'react';
import { Button } from '#ui/Button.tsx';
import { Form } from '#ui/Form.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { useFields } from '#ui/useFields.ts';
import { Fault } from '../0-requests/Fault.tsx';
import { CodeField, EmailField, PasswordField, SecondFactorField } from './fields.tsx';

const BLANK = { email: '', password: '', code: '' };

interface SignInFormProps {
  lead: string;
  hasTraining: boolean | undefined;
  takesRecoveryCodes?: boolean;
  attempt: { error: Error | null; isPending: boolean };
  onSubmit(values: typeof BLANK): void;

  /** Help for those who cannot sign in. */
  children: ReactNode;
}

export function SignInForm(props: SignInFormProps): ReactElement {
  const t = useTexts('staff');
  const { values, bind } = useFields(BLANK);
  const { hasTraining, attempt } = props;
  const Code = props.takesRecoveryCodes ? SecondFactorField : CodeField;

  return (
    <div className="narrow">
      <Screen title={t('signIn')} lead={props.lead}>
        <Form className="card stack" onSubmit={() => props.onSubmit(values)}>
          <EmailField autoFocus {...bind('email')} />
          <PasswordField {...bind('password')} />
          <Code
            required={!hasTraining}
            hint={hasTraining ? t('noCodeInTraining') : undefined}
            {...bind('code')}
          />
          <Fault error={attempt.error} wordings="staff.faults" />
          <Button type="submit" busy={attempt.isPending}>
            {t('signIn')}
          </Button>
        </Form>
        {props.children}
      </Screen>
    </div>
  );
}
