import { useQuery } from '@tanstack/react-query';
import { recall, remember } from '#ui/preferences.ts';
import { clock } from '../time/clock.ts';

export interface Operator {
  name: string;
  contact?: string;
  address?: string;
  representative?: string;
  register?: string;
  vatId?: string;
  supervisor?: string;
  privacyOfficer?: string;
  privacyAuthority?: string;
  processors?: string;
  legalBasis?: string;
  resultDays: number;
  training: boolean;

  /** A real installation that also ran for training, and has voided what was made then. */
  formerTraining?: true;

  /** Set by the app: a real installation has taken the address of the training that it knew. */
  isAfterTraining?: true;
}

/** Who runs the installation. Remembered, so that a training result says so offline too. */
export function useOperator(): Operator | undefined {
  return useQuery({
    queryKey: ['operator'],
    queryFn: fetchOperator,
    initialData: rememberedOperator,
    initialDataUpdatedAt: 0,
    staleTime: 3_600_000,
  }).data;
}

export function rememberedOperator(): Operator | undefined {
  return JSON.parse(recall('operator') ?? 'null') ?? undefined;
}

/** The answer also sets the app's clock. */
export async function fetchOperator(): Promise<Operator> {
  const response = await fetch('/version/v1/operator', {
    credentials: 'omit',
    cache: 'no-store',
    signal: AbortSignal.timeout(30_000),
  });
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);

  const serverTime = Date.parse(response.headers.get('date') ?? '');
  if (serverTime) clock.set(serverTime);

  const said: Operator = await response.json();

  // What the app holds came from the training, so it stays in training until it is reset (C14).
  const isAfterTraining = rememberedOperator()?.training && !said.training && !said.formerTraining;
  const operator: Operator = isAfterTraining ? { ...said, training: true, isAfterTraining } : said;

  remember('operator', JSON.stringify(operator));
  return operator;
}
