import { SetupError } from '#platform/base/errors.ts';
import { type CentreService, openCentre } from '#services/centre/index.ts';
import type { ResultsService } from '#services/results/index.ts';
import { servesApp } from '../configuration/parts.ts';
import { passOnRestore } from '../configuration/restored.ts';
import { type Core, optionsOf } from './core.ts';
import { connectAsCentre } from './own-partner.ts';

/** `results` is there if this process serves it. */
export async function wireCentre(
  core: Core,
  results: ResultsService | undefined,
): Promise<CentreService> {
  const { settings, parts, urlOf } = core;
  const { appUrl, originalLinks } = settings.centre;
  const hasApp = servesApp(parts) || settings.publicUrl !== undefined;

  if (!hasApp && !appUrl && !originalLinks) {
    throw new SetupError('remote', "centre needs to know its links' app. Set centre.appUrl.");
  }

  const centre = await openCentre(optionsOf(core, 'centre'), {
    urls: () => ({ portal: urlOf('portal'), public: hasApp ? urlOf('public') : undefined }),
    connectBuiltIn:
      results &&
      ((other) => connectAsCentre(other ?? { url: urlOf('partner') }, { ...core, ...results })),
    operator: { name: settings.operator.name, resultDays: settings.results.redeemAfterDays },
    training: settings.demo,
  });

  core.keep(centre);
  await passOnRestore(core.dataFolder, centre.noteRestore);

  return centre;
}
