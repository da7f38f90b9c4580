import { z } from 'zod';
import { storeSettings } from '../../platform/store.ts';

export const gatewaySettings = z.object({ ...storeSettings });
