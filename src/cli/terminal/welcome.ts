import type { Server } from '#installation/server.ts';
import type { Installation } from '#installation/wiring/installation.ts';
import { flag } from '#platform/settings/kinds.ts';
import { HOME as HOTLINE_HOME } from '#services/hotline/context.ts';
import { asTable } from './output.ts';

/** What a start prints. It also makes the sign-ins or the link that it names. */
export async function welcome({ endpoints, installation }: Server): Promise<string> {
  const { parts, dataFolder, settings } = installation;

  const addresses: [string, string | false | undefined][] = [
    ['Portal for staff', parts.includes('centre') && endpoints.portal],
    ['App for phones', endpoints.public],
    ['Hotline for teleTANs', parts.includes('hotline') && endpoints.portal + HOTLINE_HOME],
    ['Partners (mutual TLS)', endpoints.partner],
    ['Countries (mutual TLS)', endpoints.gateway],
    ['Services (mutual TLS)', endpoints.internal],
    ['Health and metrics', endpoints.monitor],
    ['Data', dataFolder],
  ];

  const rows = addresses.flatMap(([name, address]) => (address ? [[name, address]] : []));
  const steps = settings.demo ? await trainingSteps(installation) : await firstSteps(installation);

  return [
    '',
    'Befund is running.',
    '',
    asTable(rows, '  '),
    '',
    ...noticeOf(installation),
    ...steps,
  ].join('\n');
}

function noticeOf({ purpose, given }: Installation): string[] {
  if (purpose === 'training') {
    return [
      'This installation is for training, and stays so with or without --demo.',
      'For real tests, begin one in a new folder: befund up --data FOLDER',
      '',
    ];
  }

  if (!flag.safeParse(given.get('demo')?.value).data) return [];

  return [
    'This installation is REAL: it holds real data, so --demo has no effect.',
    'Its training organisation is closed. For training: befund up --demo --data NEW-FOLDER',
    '',
  ];
}

async function trainingSteps(installation: Installation): Promise<string[]> {
  const rows: string[][] = [];

  if (installation.parts.includes('centre')) {
    const signIns = await installation.centre.provideTraining();
    await installation.centre.furnishTraining();

    rows.push(...signIns.map(({ email, password, roles }) => [email, password, roles.join(', ')]));
  }

  if (installation.parts.includes('hotline')) {
    const { email, password } = await installation.hotline.provideTraining();
    rows.push([email, password, 'hotline']);
  }

  const table = asTable([['E-mail', 'Password', 'Roles'], ...rows], '  ');
  return rows.length > 0
    ? ['Training sign-ins, which need no authenticator app:', '', table, '']
    : [];
}

async function firstSteps(installation: Installation): Promise<string[]> {
  const link =
    installation.parts.includes('centre') && (await installation.centre.inviteFirstAdmin());

  return link ? ['Set up the first admin with this one-time link:', '', `  ${link}`, ''] : [];
}
