import { type ReactElement, use } from 'react';
import { Outlet } from 'react-router';
import { DraftAuthor } from '../0-ground/session/drafts.ts';
import { useIsSignedIn } from '../0-ground/session/workplace.tsx';
import { SignInScreen } from './SignInScreen.tsx';

/** Asks for the sign-in in place, so that staff come back to the screen that they were on. */
export function SignedIn(): ReactElement {
  // Another tab may sign a colleague in, who must not inherit this one's forms.
  const account = use(DraftAuthor);

  return useIsSignedIn() ? <Outlet key={account} /> : <SignInScreen />;
}
