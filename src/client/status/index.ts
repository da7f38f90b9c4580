export { createPolicyClient, type DownloadedPolicy, type PolicyClient } from './policy.ts';
export { type Reissued, reissueCertificate } from './reissue.ts';
export { startTicketCheck, type TicketCheck, type TicketRequest } from './tickets.ts';
