import { z } from 'zod';
import { wholeNumber } from '#platform/settings/kinds.ts';
import { signInSettings } from '#platform/sign-in/gate.ts';
import { storeSettings } from '#platform/store.ts';

export const hotlineSettings = z.object({
  ...storeSettings,
  ...signInSettings,
  teleTansPerHour: wholeNumber(1, 10_000)
    .default(60)
    .describe('How many teleTANs one account gets in an hour by the clock.'),
});

export type HotlineSettings = z.output<typeof hotlineSettings>;
