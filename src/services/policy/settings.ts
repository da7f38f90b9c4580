import { z } from 'zod';
import { storeSettings } from '#platform/store.ts';

export const policySettings = z.object({ ...storeSettings });

export type PolicySettings = z.output<typeof policySettings>;
