import { useMutation, useQuery } from '@tanstack/react-query';
import { useId } from 'react';
import { clock } from '#app/1-basics/time/clock.ts';
import { withPolicyClient } from '#app/2-records/trust/refresh-policy.ts';
import {
  ClientError,
  startTicketCheck,
  type TicketCheck,
  type TicketRequest,
} from '#client/browser.ts';
import {
  readTicketCode,
  type TicketCode,
  TicketError,
  type TicketVerdict,
} from '#protocol/index.ts';
import { fetchByCourier } from './courier.ts';

export type Fault = 'damaged' | 'unlisted' | 'unlistedService' | 'offline' | 'lapsed' | 'broken';

export interface Ticket extends TicketCheck {
  code: TicketCode;
}

export type Step =
  | { name: 'waiting' }
  | { name: 'failed'; fault: Fault }
  | { name: 'consent'; ticket: Ticket; agree(): void }
  | { name: 'choice'; ticket: Ticket; request: TicketRequest; send(text: string): void }
  | { name: 'verdict'; ticket: Ticket; verdict: TicketVerdict; chooseAgain(): void };

/** One ticket check from scan to verdict. None of it is stored. */
export function useTicketCheck(text: string): Step {
  const opening = useQuery({
    queryKey: ['ticket', useId()],
    queryFn: () => open(text),
    staleTime: 'static',
    gcTime: 0,
  });

  const asking = useMutation({
    mutationFn: (ticket: Ticket) => ticket.requestConditions(),
  });

  const sending = useMutation({
    mutationFn: (send: () => Promise<TicketVerdict>) => send(),
  });

  const [ticket, request, verdict] = [opening.data, asking.data, sending.data];
  const error = opening.error ?? asking.error ?? sending.error;

  if (error) return { name: 'failed', fault: faultOf(error) };
  if (!ticket || asking.isPending || sending.isPending) return { name: 'waiting' };

  const ask = (): void => {
    sending.reset();
    asking.mutate(ticket);
  };

  if (verdict) return { name: 'verdict', ticket, verdict, chooseAgain: ask };
  if (!request) return { name: 'consent', ticket, agree: ask };

  const send = (chosen: string): void => sending.mutate(() => request.submit(chosen));
  return { name: 'choice', ticket, request, send };
}

/** The list is fetched for every check, so that a provider who was taken off it gets nothing more. */
async function open(text: string): Promise<Ticket> {
  const code = readTicketCode(text);
  const allowList = await withPolicyClient((client) => client.downloadAllowList());

  return {
    code,
    ...(await startTicketCheck(code, { allowList, fetch: fetchByCourier, now: clock.date })),
  };
}

const TICKET_FAULTS: Partial<Record<TicketError['code'], Fault>> = {
  code: 'damaged',
  'unlisted-provider': 'unlisted',
  'unlisted-service': 'unlistedService',
  expired: 'lapsed',
};

function faultOf(error: Error): Fault {
  if (error instanceof TicketError) return TICKET_FAULTS[error.code] ?? 'broken';
  if (!(error instanceof ClientError)) return 'broken';
  if (error.code === 'no-answer') return 'offline';

  return error.status === 401 || error.status === 410 ? 'lapsed' : 'broken';
}
