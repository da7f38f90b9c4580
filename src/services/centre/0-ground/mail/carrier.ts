import type { SendMailOptions } from 'nodemailer';
import type { Outgoing } from './attempts.ts';

export interface Failure {
  /**
   * `refused`: this mail will never be taken. `deferred`: this mail may be taken later.
   * `closed`: no mail is taken now.
   */
  kind: 'refused' | 'deferred' | 'closed';

  /** For the log, so without a word of the server's, which may quote an address. */
  details: object;
}

/** Where mails leave the queue, open for one run of the job. */
export interface Carrier {
  send(message: SendMailOptions, mail: Outgoing): Promise<Failure | undefined>;
  close(): void;
}
