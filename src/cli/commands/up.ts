import type { Command } from 'commander';
import { systemClock } from '../../platform/clock.ts';
import { createLog } from '../../platform/log.ts';
import { HOME as HOTLINE_HOME } from '../../services/hotline/context.ts';
import { configureStart, type DataFlags, withDataFlags } from '../configuration.ts';
import { removeEndpoints, writeEndpoints } from '../endpoints.ts';
import { writeLastStart } from '../last-start.ts';
import { asTable } from '../output.ts';
import { type Server, startServer } from '../server.ts';

interface UpFlags extends DataFlags {
  port?: string;
  host?: string;
  demo?: true;
  database?: string;
}

const EXAMPLES = `
The first start creates the databases, keys and certificate authority. Once it is ready, the
server writes its addresses to endpoints.json in the data folder. Logs go to standard error.

Examples:
  befund up --demo
  befund up --data /var/lib/befund --set operator.name="Gesundheitsamt Musterstadt"`;

export function addTo(program: Command): void {
  withDataFlags(program.command('up'))
    .description('run the portal, the app and every server in one process')
    .option('--port <n>', 'the first of five ports; 0 takes free ones (default: 7400)')
    .option('--host <address>', 'the address to listen on (default: 127.0.0.1)')
    .option('--demo', 'add a training organisation and print its sign-ins')
    .option('--database <url>', 'a PostgreSQL URL (default: SQLite files in the data folder)')
    .addHelpText('after', EXAMPLES)
    .action(up);
}

async function up({ port, host, demo, database, ...flags }: UpFlags): Promise<void> {
  const configuration = configureStart(flags, { port, host, demo, database });
  const log = createLog(configuration.settings.logLevel);
  const stopping = stopSignal();

  const server = await startServer({ ...configuration, clock: systemClock, log });

  try {
    writeLastStart(configuration, server.endpoints);
    console.log(await welcome(server));

    for (const { jobs } of server.installation.services) jobs.start();
    writeEndpoints(configuration.dataFolder, server.endpoints);
    log.info('ready');

    log.info({ signal: await stopping }, 'stopping');
  } finally {
    removeEndpoints(configuration.dataFolder);
    await server.stop();
  }

  log.info('stopped');
}

/** Stays attached: under npm, one Ctrl-C arrives twice, and the second must not cut the first short. */
function stopSignal(): Promise<string> {
  return new Promise((resolve) => {
    process.on('SIGINT', resolve);
    process.on('SIGTERM', resolve);
  });
}

async function welcome(server: Server): Promise<string> {
  const { endpoints, installation } = server;
  const addresses = [
    ['Portal for staff', endpoints.portal],
    ['App for phones', endpoints.public],
    ['Hotline for teleTANs', endpoints.portal + HOTLINE_HOME],
    ['Partners (mutual TLS)', endpoints.partner],
    ['Data', installation.dataFolder],
  ];

  return [
    '',
    'Befund is running.',
    '',
    asTable(addresses, '  '),
    '',
    ...(await firstSteps(server)),
  ].join('\n');
}

async function firstSteps({ installation }: Server): Promise<string[]> {
  const { centre, hotline, settings } = installation;

  if (settings.demo) {
    const signIns = await centre.provideTraining();
    await centre.furnishTraining();

    const rows = signIns.map(({ email, password, roles }) => [email, password, roles.join(', ')]);
    const { email, password } = await hotline.provideTraining();

    return [
      'Training sign-ins, which need no authenticator app:',
      '',
      asTable([['E-mail', 'Password', 'Roles'], ...rows, [email, password, 'hotline']], '  '),
      '',
    ];
  }

  const link = await centre.inviteFirstAdmin();
  return link ? ['Set up the first admin with this one-time link:', '', `  ${link}`, ''] : [];
}
