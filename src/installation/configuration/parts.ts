import { SetupError } from '#platform/base/errors.ts';
import type { ServiceName } from './settings.ts';

/** What `befund serve` can run alone, and what each is. */
export const PARTS = {
  centre: 'the portal and its back end: the only one with personal data',
  results: 'the result server',
  verification: 'the verification server, and the app',
  certificates: 'EU certificates, trust lists, the policy, reissuing and ticket checks',
  warnings: 'submission, distribution and the national side of federation',
  hotline: 'the page for teleTANs',
  gateway: 'the federation gateway',
};

export type Part = keyof typeof PARTS;

export const ALL_PARTS = Object.keys(PARTS) as Part[];

/** The part that each database belongs to. */
export const PART_OF: Record<ServiceName, Part> = {
  centre: 'centre',
  results: 'results',
  verification: 'verification',
  certificates: 'certificates',
  policy: 'certificates',
  validation: 'certificates',
  warnings: 'warnings',
  federation: 'warnings',
  hotline: 'hotline',
  gateway: 'gateway',
};

export function toPart(name: string): Part {
  const part = ALL_PARTS.find((known) => known === name);
  if (part) return part;

  throw new SetupError('service', `"${name}" is no service. There are ${ALL_PARTS.join(', ')}.`);
}

export function notServed(part: Part): SetupError {
  const message = `This data folder does not serve ${part}. Use the data folder of the one that does.`;

  return new SetupError('not-served', message);
}

/** Whether the process has a public port, on which it serves the app. */
export function servesApp(parts: Part[]): boolean {
  return parts.some((part) => ['verification', 'certificates', 'warnings'].includes(part));
}
