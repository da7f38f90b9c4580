import { useCollection } from '#app/0-storage/collection.ts';
import { useNow } from '#app/1-basics/time/useNow.ts';
import { tests } from '#app/2-records/holdings/stored-test.ts';
import { hours } from '#protocol/lib/time.ts';
import { DEFAULT_RISK_SETTINGS, type RiskSettings } from '#protocol/risk/index.ts';
import { updates } from '../records/last-update.ts';
import { canWarn } from '../records/permits.ts';
import { checkIns, isExpired, type StoredCheckIn } from '../records/stored-check-in.ts';
import { type Assessment, assess } from './assess.ts';

/** After this long without news, "low" would be a guess. */
const OUTDATED_AFTER = hours(24);

export type RiskState = 'unused' | 'unknown' | 'clear' | 'low' | 'high' | 'positive';

export interface PhoneRisk extends Assessment {
  state: RiskState;
  updatedAt: number | undefined;
  settings: RiskSettings;

  /** Newest first. */
  checkIns: StoredCheckIn[];
}

/** The risk, worked out from what the device has stored. It needs no connection. */
export function useRisk(): { risk?: PhoneRisk; isError: boolean } {
  const stays = useCollection(checkIns);
  const update = useCollection(updates);
  const stored = useCollection(tests);
  const now = useNow();

  if (!stays.data || !update.data || !stored.data) {
    return { isError: stays.isError || update.isError || stored.isError };
  }

  const { at, settings = DEFAULT_RISK_SETTINGS } = update.data[0] ?? {};
  const recent = stays.data.filter(({ end }) => !isExpired(end, now));
  const assessment = assess(recent, settings, now);

  function stateOf({ level }: Assessment): RiskState {
    if (level === 'high') return 'high';
    if (stored.data?.some((test) => canWarn(test, now))) return 'positive';
    if (recent.length === 0) return 'unused';
    if (at === undefined || now - at > OUTDATED_AFTER) return 'unknown';

    return level === 'low' ? 'low' : 'clear';
  }

  const risk = {
    ...assessment,
    state: stateOf(assessment),
    updatedAt: at,
    settings,
    checkIns: recent.toSorted((a, b) => b.start - a.start),
  };

  return { risk, isError: false };
}
