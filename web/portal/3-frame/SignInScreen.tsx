import type { ReactElement } from 'react';
import { SignInForm } from '#staff/1-sign-in/SignInForm.tsx';
import { LinkButton } from '#ui/Button.tsx';
import { useTexts } from '#ui/texts.ts';
import { useAnswer, useChange } from '../0-ground/api/queries.ts';

export function SignInScreen(): ReactElement {
  const t = useTexts('portal.access');
  const signIn = useChange('POST /api/session');

  return (
    <SignInForm
      lead={t('signInLead')}
      hasTraining={useAnswer('GET /api/installation', {}).data?.training}
      takesRecoveryCodes
      attempt={signIn}
      onSubmit={(body) => signIn.mutate({ body })}
    >
      <LinkButton look="quiet" to="/reset">
        {t('forgotPassword')}
      </LinkButton>
    </SignInForm>
  );
}
