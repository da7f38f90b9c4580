import { create, fromBinary, type MessageInitShape, toBinary } from '@bufbuild/protobuf';
import {
  AndroidConfigSchema,
  type CheckInSettingsSchema,
  type ExposureRiskSchema,
  IosConfigSchema,
  type RiskBand,
  type RiskBandSchema,
} from '../generated/app_config_pb.ts';
import type { RiskSettings } from '../risk/settings.ts';
import { decoding } from '../signed-files/errors.ts';

const LOW = 1;
const HIGH = 2;

/** The format has no open ranges. */
const NO_END = 99_999;

const LEVEL_ENCODING = {
  standard: 1,
  high: 2,
  recursive: 0,
  selfReport: 2,
  clinicalDiagnosis: 4,
  confirmedTest: 6,
};

export function encodeAppConfigs(
  settings: RiskSettings,
  supportedCountries: string[],
): { android: Uint8Array; ios: Uint8Array } {
  const riskValues = settings.riskValues.map((value, index) => ({
    transmissionRiskLevel: index + 1,
    value,
  }));

  const exposureRisk: MessageInitShape<typeof ExposureRiskSchema> = {
    attenuationWeights: settings.attenuationWeights.map(({ below, weight }, index, bands) => ({
      decibels: { min: bands[index - 1]?.below, max: below, maxExclusive: true },
      weight,
    })),
    windowBands: bandsOf(settings.exposureWindow),
    dayBands: bandsOf(settings.exposureDay),
    levelEncoding: LEVEL_ENCODING,
    riskValues,
    maxAgeDays: settings.maxAgeDays,
  };

  const { shortestStayMinutes, aerosolMinutes } = settings;
  const checkIns: MessageInitShape<typeof CheckInSettingsSchema> = {
    risk: {
      riskValues,
      checkInBands: bandsOf(settings.checkIn, { minExclusive: true }),
      dayBands: bandsOf(settings.checkInDay, { minExclusive: true }),
    },
    submission: {
      droppedStays: [{ minutes: { max: shortestStayMinutes, maxExclusive: true } }],
      aerosolLines: [
        { minutes: { max: aerosolMinutes }, slope: 1 },
        {
          minutes: { min: aerosolMinutes, minExclusive: true, max: NO_END },
          intercept: aerosolMinutes,
        },
      ],
    },
  };

  const fields = { supportedCountries, exposureRisk, checkIns };
  return {
    android: toBinary(AndroidConfigSchema, create(AndroidConfigSchema, fields)),
    ios: toBinary(IosConfigSchema, create(IosConfigSchema, fields)),
  };
}

/**
 * Reads the risk settings from the payload of `app_config_android`.
 *
 * @throws {SignedFileError}
 * @example
 * const settings = decodeRiskSettings(await readSignedFile(zip, { publicKeys }));
 */
export function decodeRiskSettings(payload: Uint8Array): RiskSettings {
  return decoding('The app configuration', () => {
    const config = fromBinary(AndroidConfigSchema, payload);
    const exposure = present(config.exposureRisk);
    const risk = present(config.checkIns?.risk);
    const { droppedStays, aerosolLines } = present(config.checkIns?.submission);

    return {
      maxAgeDays: exposure.maxAgeDays,
      attenuationWeights: exposure.attenuationWeights.map(({ decibels, weight }) => ({
        below: present(decibels).max,
        weight,
      })),
      riskValues: Array.from({ length: 8 }, (_, index) => {
        const entry = exposure.riskValues.find((own) => own.transmissionRiskLevel === index + 1);
        return entry?.value ?? 0;
      }),
      exposureWindow: { high: startOf(exposure.windowBands, HIGH) },
      exposureDay: { low: startOf(exposure.dayBands, LOW), high: startOf(exposure.dayBands, HIGH) },
      checkIn: { high: startOf(risk.checkInBands, HIGH) },
      checkInDay: { high: startOf(risk.dayBands, HIGH) },
      shortestStayMinutes: droppedStays[0]?.minutes?.max ?? 0,
      aerosolMinutes: aerosolLines.at(-1)?.intercept ?? 0,
    };
  });
}

function bandsOf(
  { low = 0, high }: { low?: number; high: number },
  { minExclusive = false } = {},
): MessageInitShape<typeof RiskBandSchema>[] {
  return [
    { minutes: { min: low, minExclusive, max: high, maxExclusive: true }, level: LOW },
    { minutes: { min: high, max: NO_END }, level: HIGH },
  ];
}

function startOf(bands: RiskBand[], level: number): number {
  return present(bands.find((band) => band.level === level)?.minutes).min;
}

function present<Value>(value: Value | undefined): Value {
  if (value === undefined) throw new Error('A part of the risk settings is missing.');

  return value;
}
