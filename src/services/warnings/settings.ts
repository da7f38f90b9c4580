import { z } from 'zod';
import { storeSettings } from '../../platform/store.ts';

export const warningsSettings = z.object({ ...storeSettings });
