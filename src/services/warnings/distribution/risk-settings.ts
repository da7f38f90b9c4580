import { type ParseError, parse } from 'jsonc-parser';
import { z } from 'zod';
import { SetupError } from '#platform/base/errors.ts';
import { readTextFile } from '#platform/base/files.ts';
import { encodeAppConfigs } from '#protocol/exposure/app-config.ts';
import { CONFIG_PATHS } from '#protocol/exposure/paths.ts';
import { DEFAULT_RISK_SETTINGS, type RiskSettings } from '#protocol/risk/settings.ts';
import { countriesOf, type WarningsSettings } from '../ground/settings.ts';

const minutes = z.number().min(0).max(1440);
const factor = z.number().min(0).max(100);
const threshold = z.strictObject({ high: minutes.positive() });

const overrides = z
  .strictObject({
    maxAgeDays: z.int().min(1).max(14),
    attenuationWeights: z
      .array(z.strictObject({ below: z.int().min(1).max(255), weight: factor }))
      .min(1)
      .max(16)
      .refine((bands) => bands.every(({ below }, at) => below > (bands[at - 1]?.below ?? 0)), {
        error: 'must be in ascending order',
      }),
    riskValues: z.array(factor).length(8),
    exposureWindow: threshold,
    exposureDay: threshold
      .extend({ low: minutes })
      .refine(({ low, high }) => low <= high, { error: 'low must not be above high' }),
    checkIn: threshold,
    checkInDay: threshold,
    shortestStayMinutes: minutes,
    aerosolMinutes: minutes,
  })
  .partial();

/** The payloads of the apps' configuration, by path. */
export function appConfigsOf(settings: WarningsSettings): Record<string, Uint8Array> {
  const own = settings.riskSettings ? readOverrides(settings.riskSettings) : {};
  const risk = { ...DEFAULT_RISK_SETTINGS, ...own };
  const { android, ios } = encodeAppConfigs(risk, countriesOf(settings));

  return { [CONFIG_PATHS.android]: android, [CONFIG_PATHS.ios]: ios };
}

/** Like the settings file, it may have comments and trailing commas. */
function readOverrides(file: string): Partial<RiskSettings> {
  const text = readTextFile(file, 'warnings.riskSettings');
  const refusal = (reason: string): SetupError =>
    new SetupError('risk-settings', `${file} holds no valid risk settings: ${reason}.`);

  const errors: ParseError[] = [];
  const parsed = overrides.safeParse(parse(text, errors, { allowTrailingComma: true }));

  if (errors[0]) {
    throw refusal(`line ${text.slice(0, errors[0].offset).split('\n').length} is not JSON`);
  }

  if (parsed.success) return parsed.data;
  throw refusal(
    parsed.error.issues.map(({ path, message }) => [...path, message].join(': ')).join('; '),
  );
}
