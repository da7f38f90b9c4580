export type { AllowList } from './allow-list.ts';
export { readTicketCode, type TicketCode } from './code.ts';
export { fitsTicket, type TicketConditions } from './conditions.ts';
export { TicketError, type TicketFault } from './errors.ts';
export type { TicketVerdict } from './tokens.ts';
