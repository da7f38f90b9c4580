import { bytesToHex } from '@noble/hashes/utils.js';
import { DEFAULT_RISK_SETTINGS, type RiskSettings } from '../risk/settings.ts';
import { type Symptoms, transmissionRisk } from '../risk/symptoms.ts';
import { splitAtMidnight } from '../risk/utc-days.ts';
import { infectiousSpan, intervalsOf } from './intervals.ts';
import { type CheckInRecord, type CheckInReport, encryptCheckIn } from './reports.ts';
import type { CheckIn } from './types.ts';

const LOWEST_LEVEL_THAT_WARNS = 3;

/** A host knows nothing of the guest's symptoms. At this level, a minute counts as one. */
const HOST_LEVEL = 5;

export interface Disclosure {
  symptoms: Symptoms;
  now: Date;
  settings?: RiskSettings;
}

/**
 * Turns the check-ins of someone who tested positive into the reports to submit. Stays that were
 * too short, or on days when the person was hardly infectious, yield none.
 *
 * @example
 * const reports = await prepareCheckIns(checkIns, { symptoms: { kind: 'none' }, now: new Date() });
 */
export function prepareCheckIns(
  checkIns: readonly CheckIn[],
  disclosure: Disclosure,
): Promise<CheckInReport[]> {
  return encryptAll(checkIns, (checkIn) => disclosedRecords(checkIn, disclosure));
}

/** The reports with which a host warns for a guest who stayed that long, and has no app. */
export function prepareHostWarning(
  stay: CheckIn,
  { settings = DEFAULT_RISK_SETTINGS }: { settings?: RiskSettings } = {},
): Promise<CheckInReport[]> {
  return encryptAll([stay], () => recordsOf(stay, settings, () => HOST_LEVEL));
}

/** What `prepareCheckIns` would disclose of one check-in. */
export function disclosedRecords(checkIn: CheckIn, disclosure: Disclosure): CheckInRecord[] {
  const { symptoms, now, settings = DEFAULT_RISK_SETTINGS } = disclosure;
  const levelOn = (day: Date): number => transmissionRisk(symptoms, day, now).transmissionRiskLevel;

  return recordsOf(checkIn, settings, levelOn);
}

function recordsOf(
  stay: CheckIn,
  settings: RiskSettings,
  levelOn: (day: Date) => number,
): CheckInRecord[] {
  const span = infectiousSpan(stay, settings);

  return (span ? splitAtMidnight(span) : [])
    .map((piece) => ({ ...intervalsOf(piece), transmissionRiskLevel: levelOn(piece.start) }))
    .filter((record) => record.transmissionRiskLevel >= LOWEST_LEVEL_THAT_WARNS);
}

async function encryptAll(
  checkIns: readonly CheckIn[],
  recordsFor: (checkIn: CheckIn) => CheckInRecord[],
): Promise<CheckInReport[]> {
  const reports = await Promise.all(
    checkIns.flatMap((checkIn) =>
      recordsFor(checkIn).map((record) => encryptCheckIn(checkIn.locationId, record)),
    ),
  );

  // Their ivs are random, so this is a shuffle: the order must not retrace a person's day.
  return reports.sort((a, b) => (bytesToHex(a.iv) < bytesToHex(b.iv) ? -1 : 1));
}
