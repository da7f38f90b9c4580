import type { Command } from 'commander';
import type { DataFlags } from '#installation/configuration/configuration.ts';
import { withPart } from '#installation/wiring/one-part.ts';
import type { GatewayService } from '#services/gateway/index.ts';
import { withDataFlags } from '../terminal/data-flags.ts';
import { asTable, printJson } from '../terminal/output.ts';
import { countryCode, lineCount } from './arguments.ts';

type Flags = DataFlags & { json?: true; country?: string; last: number };

interface Report<Item> {
  read(gateway: GatewayService, flags: Flags): Promise<Item[]>;
  columns: Record<string, (item: Item) => string | number | undefined>;
}

export function addReports(gateway: Command): void {
  report(gateway.command('list').description("list the countries' certificates"), {
    read: (service) => service.certificates(),
    columns: {
      Country: (item) => item.country,
      Purpose: (item) => item.purpose,
      Status: (item) => item.status,
      Expires: (item) => item.expiresAt?.toISOString().slice(0, 10),
      Thumbprint: (item) => item.thumbprint,
    },
  });

  report(gateway.command('callbacks').description('list the subscriptions, and which ones fail'), {
    read: (service) => service.subscriptions(),
    columns: {
      Country: (item) => item.country,
      Id: (item) => item.callbackId,
      URL: (item) => item.url,
      Failures: (item) => item.failures ?? 0,
      'Next attempt': (item) => item.nextAttempt,
      'Last failure': (item) => item.lastFailure,
    },
  });

  const log = gateway
    .command('log')
    .description('show the latest requests, callbacks and changes to the list')
    .option('--country <country>', "one country's only", countryCode)
    .option('--last <n>', 'how many lines', lineCount, 100);

  report(log, {
    read: (service, { country, last }) => service.events({ country, limit: last }),
    columns: {
      Time: (item) => item.at.toISOString(),
      Country: (item) => item.country,
      Action: (item) => item.action,
      Status: (item) => item.status,
      Times: (item) => item.count,
      Subject: (item) => item.subject,
    },
  });
}

function report<Item>(command: Command, { read, columns }: Report<Item>): void {
  const toRow = (item: Item): string[] =>
    Object.values(columns).map((cell) => String(cell(item) ?? ''));

  withDataFlags(command)
    .option('--json', 'print JSON')
    .action(async (flags: Flags) => {
      const items = await withPart(flags, 'gateway', ({ gateway }) => read(gateway, flags));

      if (flags.json) printJson(items);
      else console.log(asTable([Object.keys(columns), ...items.map(toRow)]));
    });
}
