import { GATEWAY_NAME } from '#protocol/federation/answers.ts';
import { type GatewayService, openGateway } from '#services/gateway/index.ts';
import { type Core, optionsOf } from './core.ts';

export async function wireGateway(core: Core): Promise<GatewayService> {
  const ports = { issueIdentity: () => core.authority.issueClient(GATEWAY_NAME) };

  return core.keep(await openGateway(optionsOf(core, 'gateway'), ports));
}
