import { GATEWAY_NAME } from '../../protocol/federation/answers.ts';
import { type GatewayService, openGateway } from '../../services/gateway/index.ts';
import { type Core, optionsOf } from './core.ts';

export function wireGateway(core: Core): Promise<GatewayService> {
  return openGateway(optionsOf(core, 'gateway'), {
    issueIdentity: () => core.authority.issueClient(GATEWAY_NAME),
  });
}
