import type { Service } from '../../platform/service.ts';
import type { wireCertificates } from './certificates.ts';
import type { Core } from './core.ts';

/** `keep` takes each service that is opened, so that it is served and closed. */
export async function wireStatus(
  _core: Core,
  _certificates: Awaited<ReturnType<typeof wireCertificates>>,
  _keep: <Opened extends Service>(service: Opened) => Opened,
): Promise<object> {
  return {};
}
