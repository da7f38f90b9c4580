import { z } from 'zod';
import { storeSettings } from '../../platform/store.ts';

export const validationSettings = z.object({ ...storeSettings });
