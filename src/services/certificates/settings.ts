import { z } from 'zod';
import { storeSettings } from '../../platform/store.ts';

export const certificatesSettings = z.object({ ...storeSettings });
