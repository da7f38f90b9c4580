import type { Service } from '../../platform/service.ts';
import { type Core, unwired } from './core.ts';

export async function wireCertificates(_core: Core): Promise<Service> {
  return unwired;
}
