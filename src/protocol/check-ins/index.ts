export { createEventCode } from './create.ts';
export { matchCheckIns } from './match.ts';
export { type Disclosure, prepareCheckIns, prepareHostWarning } from './prepare.ts';
export { readEventCode } from './read.ts';
export type { CheckInReport } from './reports.ts';
export {
  type CheckIn,
  type EventCode,
  EventCodeError,
  type EventCodeFault,
  type Venue,
  type VenueType,
} from './types.ts';
