/** The types of the portal's API. The portal imports these, and nothing else of this service. */

import type { z } from 'zod';
import type { portalRoutes } from './routes.ts';

type Routes = typeof portalRoutes;

/** A method and a path, such as `POST /api/tests`. */
export type Endpoint = keyof Routes;

export type AnswerOf<E extends Endpoint> = z.output<Routes[E]['answer']>;

type Part<E extends Endpoint, Name extends 'params' | 'query' | 'body'> = [
  NonNullable<Routes[E][Name]>,
] extends [never]
  ? { [Key in Name]?: undefined }
  : { [Key in Name]: z.input<NonNullable<Routes[E][Name]>> };

export type InputOf<E extends Endpoint> = Part<E, 'params'> & Part<E, 'query'> & Part<E, 'body'>;

export type BodyOf<E extends Endpoint> = z.input<NonNullable<Routes[E]['body']>>;
