import {
  type FederationService,
  openFederation,
} from '../../services/warnings/federation/index.ts';
import type { WarningsService } from '../../services/warnings/index.ts';
import { type Core, optionsOf } from './core.ts';

/** It always goes over the wire, even to its own installation's gateway. */
export function wireFederation<Others extends { warnings: WarningsService }>(
  core: Core,
  { warnings }: Others,
): Promise<FederationService> {
  return openFederation(optionsOf(core, 'federation'), warnings.federation);
}
