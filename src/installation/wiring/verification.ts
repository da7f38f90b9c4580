import { reasonOf } from '#platform/base/errors.ts';
import { gather } from '#platform/base/gather.ts';
import type { BirthDateKey, ResultKey } from '#protocol/results/ids.ts';
import type { Verification } from '#services/verification/context.ts';
import { openVerification, type VerificationService } from '#services/verification/index.ts';
import { callRoutes } from '../remote/calls.ts';
import { VERIFICATION_CALLS, verificationCalls } from '../remote/verification.ts';
import { type Core, optionsOf } from './core.ts';

type PhoneFetch = Parameters<Verification['results']['noteFetched']>[0];

export async function wireVerification(core: Core): Promise<VerificationService> {
  const verification = await openVerification(optionsOf(core, 'verification'), resultsOf(core));

  const { routes, admissions } = verification;
  const calls = verificationCalls(verification, core);
  const internal = [
    ...(routes.internal ?? []),
    ...callRoutes(
      { provider: 'verification', training: core.settings.demo },
      VERIFICATION_CALLS,
      calls,
      admissions,
    ),
  ];

  return core.keep({ ...verification, routes: { ...routes, internal } });
}

/** Polls that arrive together share one request to a result server in another process. */
function resultsOf(core: Core): Verification['results'] {
  const calls = core.resultsFor('verification');
  const noteTogether = gather((fetches: PhoneFetch[]) => calls.fetched({ fetches }));

  function noteFetched(fetch: PhoneFetch): void {
    noteTogether(fetch).catch((error) =>
      core.log.warn({ reason: reasonOf(error) }, 'cannot pass on a receipt'),
    );
  }

  if (core.parts.includes('results')) {
    return {
      resultForApp: (key) => calls.result({ key }),
      noteFetched: (fetch) => void calls.fetched({ fetches: [fetch] }),
    };
  }

  const askTogether = gather(async (keys: (ResultKey | BirthDateKey)[]) => {
    const found = await calls.results({ keys });

    return new Map(keys.map((key, index) => [key, found[index]]));
  });

  return {
    noteFetched,

    async resultForApp(key) {
      const found = (await askTogether(key)).get(key);
      if (!found) throw new Error('The result server left a key unanswered.');

      return found;
    },
  };
}
