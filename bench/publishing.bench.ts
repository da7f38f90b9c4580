/** Publishes a day of 60,000 keys and one of 600,000, each in a process that does nothing else. */

import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { asTable } from '#cli/terminal/output.ts';
import { readFile } from '#platform/signed-files/shelf.ts';
import { readKeyExport } from '#protocol/exposure/key-export.ts';
import { dayPath, EUROPE } from '#protocol/exposure/paths.ts';
import { DAY, openBench } from './warnings-service.ts';

const [SMALL, LARGE] = [60_000, 600_000];
const MAX_MEGABYTES = 500;
const MAX_RATIO = 12;

interface Figures {
  seconds: number;
  cpuSeconds: number;
  megabytes: number;
}

/** Makes the 24 hour packages and the day package, for the home country and for Europe. */
async function publishDay(folder: string): Promise<Figures> {
  const { service, publish } = await openBench(folder);
  const [start, cpuAtStart] = [performance.now(), process.cpuUsage()];

  await publish(24);

  const { user, system } = process.cpuUsage(cpuAtStart);
  const seconds = (performance.now() - start) / 1000;
  await service.close();

  const megabytes = (process.resourceUsage().maxRSS * 1024) / 1e6;
  return { seconds, cpuSeconds: (user + system) / 1e6, megabytes };
}

async function fillDay(folder: string, count: number): Promise<void> {
  const { service, fill } = await openBench(folder);

  for (let hour = 0; hour < 24; hour++) await fill(hour, count / 24);
  await service.close();
}

async function checkDay(folder: string, count: number): Promise<void> {
  const { service } = await openBench(folder);
  const publicKeys = (await service.files.keys()).active.map(({ publicKey }) => publicKey);
  const file = await readFile(service.files.store, dayPath(EUROPE, DAY));
  await service.close();

  const found = file && (await readKeyExport(file.content, { publicKeys })).keys.length;
  if (found !== count) throw new Error(`The day's package holds ${found} of ${count} keys.`);
}

function measure(count: number): Figures {
  const folder = mkdtempSync(join(tmpdir(), 'befund-bench-'));

  function run(step: string): string {
    const args = [...process.execArgv, ...process.argv.slice(1), step, folder, String(count)];

    return execFileSync(process.execPath, args, { encoding: 'utf8' });
  }

  try {
    run('fill');
    const figures = JSON.parse(run('publish'));
    run('check');

    return figures;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function report(): void {
  const [small, large] = [measure(SMALL), measure(LARGE)];

  const row = (name: string, of: (figure: keyof Figures) => number): string[] => [
    name,
    ...(['seconds', 'cpuSeconds', 'megabytes'] as const).map((figure) => of(figure).toFixed(1)),
  ];

  console.log(
    asTable([
      ['Keys', 'Seconds', 'CPU seconds', 'Peak MB'],
      row(String(SMALL), (figure) => small[figure]),
      row(String(LARGE), (figure) => large[figure]),
      row('Ratio', (figure) => large[figure] / small[figure]),
    ]),
  );

  const holds = large.megabytes < MAX_MEGABYTES && large.seconds <= MAX_RATIO * small.seconds;
  const target = `under ${MAX_MEGABYTES} MB, in at most ${MAX_RATIO} times the time`;

  console.log(`\nTarget: ${target}. ${holds ? 'It holds.' : 'It is missed.'}`);
  if (!holds) process.exitCode = 1;
}

const [step, folder = '', count] = process.argv.slice(2);

if (step === 'fill') await fillDay(folder, Number(count));
else if (step === 'publish') console.log(JSON.stringify(await publishDay(folder)));
else if (step === 'check') await checkDay(folder, Number(count));
else report();
