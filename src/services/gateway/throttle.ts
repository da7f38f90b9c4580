import type { FastifyReply } from 'fastify';
import type { Clock } from '../../platform/clock.ts';
import { HttpError } from '../../platform/http/errors.ts';
import { minutes, seconds } from '../../protocol/time.ts';

export type Throttle = (country: string, reply: FastifyReply) => void;

/** Counts each country's requests in this process, for a minute from its first one (G7). */
export function createThrottle(clock: Clock, perMinute: number): Throttle {
  const windows = new Map<string, { endsAt: number; count: number }>();

  return (country, reply) => {
    const now = clock.elapsed();
    const last = windows.get(country);
    const window = last && now < last.endsAt ? last : { endsAt: now + minutes(1), count: 0 };

    windows.set(country, window);
    if (++window.count <= perMinute) return;

    reply.header('retry-after', Math.ceil((window.endsAt - now) / seconds(1)));
    throw new HttpError(429, 'throttled', `A country may make ${perMinute} of these a minute.`);
  };
}
