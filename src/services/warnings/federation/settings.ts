import { z } from 'zod';
import { storeSettings } from '../../../platform/store.ts';

export const federationSettings = z.object({ ...storeSettings });
