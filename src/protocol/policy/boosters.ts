import { evaluateLogic, isTruthy, type Rule } from '../certificates/rules.ts';
import type { Select } from './conditions.ts';
import { GENUINE, type Held } from './types.ts';

/** The first booster rule in the EU's format that holds for the newest vaccination and recovery. */
export function boosterRuleFor(
  select: Select<Held>,
  rules: readonly Rule[],
  at: Date,
): Rule | undefined {
  const [vaccination] = select({ type: 'vaccination', state: GENUINE });
  const [recovery] = select({ type: 'recovery', state: GENUINE });
  if (!vaccination) return undefined;

  const data = {
    payload: { ...vaccination.certificate.hcert, r: recovery?.certificate.hcert.r },
    external: { validationClock: at.toISOString() },
  };

  return rules.find((rule) => {
    try {
      return isTruthy(evaluateLogic(rule.Logic, data));
    } catch {
      // A rule that cannot be evaluated for this person must not hide the ones after it.
      return false;
    }
  });
}
