/**
 * What every phone loads after its first screen. Warning others is part of it, so that no download
 * shows who is about to (S8).
 */

export { CheckInsScreen } from './check-ins/CheckInsScreen.tsx';
export { ScannedEvent } from './check-ins/ScannedEvent.tsx';
export { RiskScreen } from './risk/RiskScreen.tsx';
export { keepUp } from './upkeep.ts';
export { WarningTiles } from './WarningTiles.tsx';
export { WarnOthers } from './warn/WarnOthers.tsx';
export { WarnScreen } from './warn/WarnScreen.tsx';
