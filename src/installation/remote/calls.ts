import type { z } from 'zod';
import { refusals } from '#platform/http/errors.ts';
import type { RouteGroup } from '#platform/http/listener.ts';
import type { Admissions } from '#platform/peers/admissions.ts';
import { admitOnlyPeers, MUTUAL_TLS, PEER_REFUSALS } from '#platform/peers/guard.ts';
import type { CallingService } from '#platform/peers/tables.ts';

/** Something that one service does for others. Every call can be repeated without harm. */
export interface Call {
  summary: string;

  /** No other service's certificate opens it. */
  callers: CallingService[];
  input: z.ZodType;
  output: z.ZodType;
}

export type Contract = Record<string, Call>;

/** A contract as functions, which are the service's own in one process and requests otherwise. */
export type Calls<Of extends Contract> = {
  [Name in keyof Of]: (input: z.output<Of[Name]['input']>) => Promise<z.output<Of[Name]['output']>>;
};

/** A service that others call, and whether it is in training. */
export interface Callee {
  provider: string;
  training: boolean;
}

/** Training has paths of its own, so no call crosses to a real service of any release (C14). */
export function pathOf({ provider, training }: Callee, name: string): string {
  return `${training ? '/training' : ''}/services/v1/${provider}/${name}`;
}

export function callRoutes<Of extends Contract>(
  callee: Callee,
  contract: Of,
  calls: Calls<Of>,
  admissions: Admissions,
): RouteGroup[] {
  return Object.entries(contract).map(
    ([name, { summary, callers, input, output }]) =>
      async (routes) => {
        const schema = {
          summary,
          description: `For the services ${callers.join(', ')}.`,
          security: MUTUAL_TLS,
          body: input,
          response: {
            200: output,
            ...refusals({ ...PEER_REFUSALS, 400: 'The request is malformed.' }),
          },
        };

        admitOnlyPeers(routes, admissions, callers);

        // The schema has checked the body against this very call's input.
        routes.post(pathOf(callee, name), { schema }, ({ body }) => calls[name]?.(body as never));
      },
  );
}
