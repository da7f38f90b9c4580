import { openResults, type ResultsService } from '#services/results/index.ts';
import { callRoutes } from '../remote/calls.ts';
import { RESULT_CALLS, resultCalls } from '../remote/results.ts';
import { type Core, optionsOf } from './core.ts';

export async function wireResults(core: Core): Promise<ResultsService> {
  const results = await openResults(optionsOf(core, 'results'));
  const callee = { provider: 'results', training: core.settings.demo };
  const internal = callRoutes(callee, RESULT_CALLS, resultCalls(results), results.admissions);

  return core.keep({ ...results, routes: { ...results.routes, internal } });
}
