import type { Service } from '../../platform/service.ts';
import { type Core, unwired } from './core.ts';
import type { wireGateway } from './gateway.ts';
import type { wireWarnings } from './warnings.ts';

export async function wireFederation(
  _core: Core,
  _others: {
    warnings: Awaited<ReturnType<typeof wireWarnings>>;
    gateway: Awaited<ReturnType<typeof wireGateway>>;
  },
): Promise<Service> {
  return unwired;
}
