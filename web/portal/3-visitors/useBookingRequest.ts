import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { useNavigate } from 'react-router';
import { randomText } from '#protocol/lib/random.ts';
import { queries } from '#staff/0-requests/query-client.ts';
import { hasCode, isUnanswered } from '#staff/0-requests/request.ts';
import { type AnswerOf, type BodyOf, call } from '../0-ground/api/call.ts';

type Wish = Omit<BodyOf<'POST /api/booking'>, 'token'>;

/** An earlier try was booked, and the form has changed since. */
export interface Clash {
  first: AnswerOf<'POST /api/booking/read'>;
  wish: Wish;
}

export interface BookingRequest {
  clash: Clash | undefined;

  /** The time of a try that got no answer. It may look taken only because that try took it. */
  unansweredAt: string | undefined;
  error: Error | null;
  isSaving: boolean;
  send(wish: Wish): void;
  keepFirst(): void;
  replaceFirst(wish: Wish): void;
  addAnother(wish: Wish): void;
  dropClash(): void;
}

export function useBookingRequest(): BookingRequest {
  const navigate = useNavigate();
  const [clash, setClash] = useState<Clash>();
  const [unansweredAt, setUnansweredAt] = useState<string>();

  // Stays the same when the person tries again, so that a lost answer cannot book twice.
  const [token, setToken] = useState(() => randomText(43));

  const step = useMutation({
    mutationFn: (run: () => Promise<void>) => run(),
    onMutate: () => setClash(undefined),
    onError: () => void queries.invalidateQueries(),
  });

  async function book(wish: Wish, under: string): Promise<void> {
    try {
      await call('POST /api/booking', { body: { ...wish, token: under } });
      navigate(`/booking#${under}`);
    } catch (error) {
      if (isUnanswered(error)) setUnansweredAt(wish.at);
      if (!hasCode(error, 'booking-exists')) throw error;

      setClash({ wish, first: await call('POST /api/booking/read', { body: { token: under } }) });
    }
  }

  function bookAnew(wish: Wish): Promise<void> {
    const next = randomText(43);
    setToken(next);

    return book(wish, next);
  }

  /** The first goes first, since it may hold the last place at that time. */
  async function replace(wish: Wish): Promise<void> {
    await call('POST /api/booking/cancel', { body: { token } });
    await bookAnew(wish);
  }

  return {
    clash,
    unansweredAt,
    error: step.error,
    isSaving: step.isPending,
    send: (wish) => step.mutate(() => book(wish, token)),
    keepFirst: () => navigate(`/booking#${token}`),
    replaceFirst: (wish) => step.mutate(() => replace(wish)),
    addAnother: (wish) => step.mutate(() => bookAnew(wish)),
    dropClash: () => setClash(undefined),
  };
}
