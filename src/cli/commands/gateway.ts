import type { Command } from 'commander';
import { addOfflineCommands } from '../gateway/offline.ts';
import { addOnboarding } from '../gateway/onboarding.ts';
import { addReports } from '../gateway/reports.ts';

export function addTo(program: Command): void {
  const gateway = program
    .command('gateway')
    .description('run the gateway through which countries exchange exposure keys');

  addOnboarding(gateway);
  addReports(gateway);
  addOfflineCommands(gateway);
}
