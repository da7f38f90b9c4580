import { z } from 'zod';
import { storeSettings } from '../../platform/store.ts';

export const hotlineSettings = z.object({ ...storeSettings });
