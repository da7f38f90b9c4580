import { collection } from '#app/0-storage/collection.ts';
import { exclusively } from '#app/0-storage/locks.ts';
import { server } from '#app/1-basics/server/server.ts';
import { clock } from '#app/1-basics/time/clock.ts';
import { tests } from '#app/2-records/holdings/stored-test.ts';
import { checkIns } from '../records/stored-check-in.ts';
import { type DecoyPlan, nextStep, randomPause } from './decoy-plan.ts';
import { warningServer } from './warning-server.ts';

/** This share of the decoys looks like a warning with a teleTAN, which takes one more call. */
const AS_WITH_TELE_TAN = 0.2;

const plans = collection<DecoyPlan>('decoys');

/** Sends a decoy if one is due. A phone that has never had a reason to call the server sends none. */
export async function tendDecoys(): Promise<void> {
  if (!(await exclusively('decoy', advance))) return;

  if (draw() < AS_WITH_TELE_TAN) await server.sendDecoy();
  await warningServer.sendDecoy();
}

/** A real warning takes the place of the decoy that follows a result. */
export function skipNextDecoy(): Promise<void> {
  return plans.update('plan', (plan) => ({ ...plan, dueAt: clock.now() + randomPause(draw) }));
}

async function advance(): Promise<boolean> {
  const stored = await tests.all();
  if (stored.length === 0 && (await checkIns.all()).length === 0) return false;

  const results = stored.filter(({ outcome }) => outcome !== 'pending').map(({ id }) => id);
  const known = await plans.get('plan');
  const { plan, isDue } = nextStep(known, results, clock.now(), draw);

  if (JSON.stringify(plan) !== JSON.stringify(known)) await plans.put(plan);
  return isDue;
}

function draw(): number {
  const [bits = 0] = crypto.getRandomValues(new Uint32Array(1));

  return bits / 2 ** 32;
}
