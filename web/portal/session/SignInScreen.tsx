import type { ReactElement } from 'react';
import { LinkButton } from '#ui/Button.tsx';
import { useTexts } from '#ui/language.tsx';
import { useAnswer, useChange } from '../api/queries.ts';
import { SignInForm } from './SignInForm.tsx';
import { sessionTexts } from './texts.ts';

export function SignInScreen(): ReactElement {
  const t = useTexts(sessionTexts);
  const signIn = useChange('POST /api/session');

  return (
    <SignInForm
      lead={t.signInLead}
      hasTraining={useAnswer('GET /api/installation', {}).data?.training}
      takesRecoveryCodes
      attempt={signIn}
      onSubmit={(body) => signIn.mutate({ body })}
    >
      <LinkButton look="quiet" to="/reset">
        {t.forgotPassword}
      </LinkButton>
    </SignInForm>
  );
}
