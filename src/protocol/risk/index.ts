export { calculateRisk, type Risk, type RiskInput, type RiskLevel } from './calculate.ts';
export type { CheckInOverlap, ExposureWindow } from './encounters.ts';
export { DEFAULT_RISK_SETTINGS, type RiskSettings } from './settings.ts';
export { type Symptoms, type TransmissionRisk, transmissionRisk } from './symptoms.ts';
