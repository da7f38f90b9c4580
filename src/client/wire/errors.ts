import { BefundError } from '#protocol/lib/errors.ts';

export type ClientFault =
  /** The certificate, key or passphrase cannot be used. */
  | 'credentials'
  /** The call's arguments are wrong; nothing was sent. */
  | 'invalid-argument'
  /** No connection came about, so nothing was sent. */
  | 'unreachable'
  /** The request may have gone out, but no answer came. */
  | 'no-answer'
  /** The server answered with an error: see `status`. */
  | 'refused'
  /** The answer is not what the protocol describes. */
  | 'bad-answer'
  /** The test's code was registered before, by this phone or another. */
  | 'already-registered'
  /** The server does not know the token, as happens after 21 days. */
  | 'unknown-token';

/** A call to a server failed. */
export class ClientError extends BefundError<ClientFault> {
  /** The HTTP status, if the server answered. */
  readonly status: number | undefined;

  constructor(code: ClientFault, message: string, options?: ErrorOptions & { status?: number }) {
    super(code, message, options);
    this.status = options?.status;
  }

  /** True when the server may have carried the request out. Ask before you send it again. */
  get inDoubt(): boolean {
    if (this.code === 'no-answer' || this.code === 'bad-answer') return true;

    // 503 says that the request was turned away; other server errors can strike midway.
    return this.status !== undefined && this.status >= 500 && this.status !== 503;
  }
}
