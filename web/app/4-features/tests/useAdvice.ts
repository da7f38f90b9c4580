import { useCollection } from '#app/0-storage/collection.ts';
import { type StoredTest, tests } from '#app/2-records/holdings/stored-test.ts';
import { stateOf } from '#app/2-records/results/states.ts';
import { useFormats } from '#ui/formats.ts';
import { useTexts } from '#ui/texts.ts';
import { followUpOf, timeOf } from './relations.ts';

/** The advice for the other states speaks of the test alone, so it fits anyone. */
const PERSONAL_STATES = ['pending', 'late', 'negative', 'positive', 'invalid', 'outdated'] as const;

export interface Advice {
  firstStep: string | undefined;
  meaning: string | undefined;

  /** What a PCR test means for the positive rapid test before it. */
  followUp: string | undefined;
  furtherSteps: string[];
}

/** In the catalogues, a state's advice is its meaning, the first thing to do, and then the rest. */
export function useAdvice(test: StoredTest, now: number): Advice {
  const t = useTexts('app.tests');
  const formats = useFormats();
  const pair = followUpOf(test, useCollection(tests).data ?? [], now);

  const state = stateOf(test, now);
  const personal = PERSONAL_STATES.find((one) => one === state);
  const name = test.familyMember;

  const [meaning, firstStep, ...rest] =
    name !== undefined && personal
      ? t.list(`familyAdvice.${personal}`, { name })
      : t.list(`states.${state}.advice`);

  const followUp =
    pair &&
    t(`followUp.${pair.verdict}`, {
      rapid: formats.dateTime(timeOf(pair.rapid)),
      pcr: formats.dateTime(timeOf(pair.pcr)),
    });

  // What was right weeks ago, such as staying at home, is no advice for today.
  if (test.isOnlyCopy)
    return { firstStep: t('old'), meaning: t('kept'), followUp, furtherSteps: [] };

  const needsPcr = state === 'positive' && test.kind === 'antigen' && !pair;
  const furtherSteps = needsPcr ? [t('confirmByPcr'), ...rest] : rest;

  return { firstStep, meaning, followUp, furtherSteps };
}
