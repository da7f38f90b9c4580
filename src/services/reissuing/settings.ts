import { z } from 'zod';
import { storeSettings } from '../../platform/store.ts';

export const reissuingSettings = z.object({ ...storeSettings });
