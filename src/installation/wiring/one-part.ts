import type { DataFlags } from '../configuration/configuration.ts';
import type { Part } from '../configuration/parts.ts';
import { type Installation, type Services, withInstallation } from './installation.ts';

/** The parts that each one calls, itself or through another. One process opens them together. */
const NEEDS: Record<Part, Part[]> = {
  results: [],
  gateway: [],
  centre: ['results'],
  verification: ['results'],
  certificates: ['results', 'verification'],
  warnings: ['results', 'verification'],
  hotline: ['results', 'verification'],
};

type ServiceOf<Name extends Part> =
  | Name
  | (Name extends 'certificates' ? 'status' : never)
  | (Name extends 'warnings' ? 'federation' : never);

/** What there is of an installation when only one part was asked for. */
export type Opened<Name extends Part> = Pick<Installation, 'settings' | 'clock' | 'authority'> &
  Pick<Services, ServiceOf<Name>>;

/** As `withInstallation`, for a command that should not wait for parts that it never uses. */
export function withPart<Name extends Part, Result>(
  flags: DataFlags,
  part: Name,
  work: (opened: Opened<Name>) => Promise<Result>,
): Promise<Result> {
  return withInstallation(flags, work, [part, ...NEEDS[part]]);
}
