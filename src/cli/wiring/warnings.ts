import { openWarnings, type WarningsService } from '../../services/warnings/index.ts';
import { type Core, optionsOf } from './core.ts';

export function wireWarnings(core: Core): Promise<WarningsService> {
  const ports = { tans: core.verification, training: core.settings.demo };

  return openWarnings(optionsOf(core, 'warnings'), ports);
}
