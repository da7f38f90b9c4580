import { openVerification, type VerificationService } from '../../services/verification/index.ts';
import { callRoutes } from '../remote/calls.ts';
import { VERIFICATION_CALLS, verificationCalls } from '../remote/verification.ts';
import { type Core, optionsOf } from './core.ts';

export async function wireVerification(core: Core): Promise<VerificationService> {
  const results = core.resultsFor('verification');
  const verification = await openVerification(optionsOf(core, 'verification'), {
    resultForApp: (key) => results.result({ key }),
  });

  const { routes, admissions } = verification;
  const calls = verificationCalls(verification, core);
  const internal = [
    ...(routes.internal ?? []),
    ...callRoutes('verification', VERIFICATION_CALLS, calls, admissions),
  ];

  return core.keep({ ...verification, routes: { ...routes, internal } });
}
