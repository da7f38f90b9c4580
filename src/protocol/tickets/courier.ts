/** The worker through which the web app reaches the hosts on the allow list. */
export const COURIER_PATH = '/version/v1/ticket-courier.js';

export interface Errand {
  url: string;
  init: Omit<RequestInit, 'signal'>;
}

/** Null when no answer came. */
export type ErrandResult = { status: number; headers: [string, string][]; body: string } | null;
