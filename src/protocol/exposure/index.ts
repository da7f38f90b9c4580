export { decodeRiskSettings } from './app-config.ts';
export { type KeyExport, readKeyExport } from './key-export.ts';
export { createExposureKey, type ExposureKey } from './keys.ts';
export { matchExposures, type Sighting } from './matching.ts';
export { type Broadcast, broadcastOf } from './schedule.ts';
export { decodeWarningPackage, type WarningPackage } from './warning-package.ts';
