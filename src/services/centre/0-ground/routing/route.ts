import type { z } from 'zod';
import type { SessionCookie } from '#platform/sign-in/cookie.ts';
import type { Actor, Role } from '../actor.ts';
import type { Centre } from '../context.ts';

/** What a route's handler gets, all of it checked. */
export interface Call<Params, Query, Body> {
  centre: Centre;
  cookie: SessionCookie;

  /** The network address, for rate limits only. It is never stored or logged (S1). */
  caller: string;
  params: Params;
  query: Query;
  body: Body;
}

type Schema = z.ZodType | undefined;
type Parsed<S extends Schema> = S extends z.ZodType ? z.output<S> : undefined;

interface Shape<P extends Schema, Q extends Schema, B extends Schema, A extends z.ZodType> {
  summary: string;
  params?: P;
  query?: Q;
  body?: B;
  answer: A;

  /** In bytes, for a body that needs more than the usual 64 KB. */
  bodyLimit?: number;

  /** By status, the refusals that are this route's own. */
  refusals?: Record<number, string>;
}

/** A route of the portal's API. Its key in a table of routes is its method and path. */
export interface PortalRoute<
  P extends Schema = Schema,
  Q extends Schema = Schema,
  B extends Schema = Schema,
  A extends z.ZodType = z.ZodType,
> extends Shape<P, Q, B, A> {
  /** Any one of these admits a staff member. Missing on a route that needs no sign-in. */
  roles?: readonly Role[];
  handle(call: Call<Parsed<P>, Parsed<Q>, Parsed<B>> & { actor: Actor }): Promise<z.input<A>>;
}

export function staffRoute<
  A extends z.ZodType,
  P extends Schema = undefined,
  Q extends Schema = undefined,
  B extends Schema = undefined,
>(route: PortalRoute<P, Q, B, A> & { roles: readonly Role[] }): PortalRoute<P, Q, B, A> {
  return route;
}

/** A route that anyone may call. */
export function openRoute<
  A extends z.ZodType,
  P extends Schema = undefined,
  Q extends Schema = undefined,
  B extends Schema = undefined,
>(
  route: Shape<P, Q, B, A> & {
    handle(call: Call<Parsed<P>, Parsed<Q>, Parsed<B>>): Promise<z.input<A>>;
  },
): PortalRoute<P, Q, B, A> {
  return route;
}
