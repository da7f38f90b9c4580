import type { ReactElement } from 'react';
import { Outlet } from 'react-router';
import { useIsSignedIn } from '../0-ground/session/workplace.tsx';
import { SignInScreen } from './SignInScreen.tsx';

/** Asks for the sign-in in place, so that staff come back to the screen that they were on. */
export function SignedIn(): ReactElement {
  return useIsSignedIn() ? <Outlet /> : <SignInScreen />;
}
