import { z } from 'zod';
import { file, flag, wholeNumber } from '#platform/settings/kinds.ts';
import { storeSettings } from '#platform/store.ts';

export const validationSettings = z.object({
  ...storeSettings,
  enabled: flag
    .default(false)
    .describe('Whether booking providers can have certificates checked here.'),
  checkMinutes: wholeNumber(5, 1440)
    .default(60)
    .describe('Minutes for which a check stays open, and then for which its verdict is kept.'),
  tlsCertificate: file(
    'The TLS certificate (PEM) of the public URL, which native apps pin. The web app needs none.',
  ),
});

export type ValidationSettings = z.output<typeof validationSettings>;
