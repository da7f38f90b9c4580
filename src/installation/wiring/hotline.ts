import { builtWebApp } from '#platform/base/package.ts';
import { webApp } from '#platform/http/web-app.ts';
import { HOME } from '#services/hotline/context.ts';
import { type HotlineService, openHotline } from '#services/hotline/index.ts';
import { type Core, optionsOf } from './core.ts';

export async function wireHotline(core: Core): Promise<HotlineService> {
  const verification = core.verificationFor('hotline');

  const hotline = await openHotline(optionsOf(core, 'hotline'), {
    portalUrl: () => core.urlOf('portal'),
    training: core.settings.demo,

    async issueTeleTan(type) {
      const { teleTan, validUntil } = await verification.teletan({ type });

      return { teleTan, validUntil: new Date(validUntil) };
    },
  });

  const page = webApp(builtWebApp('hotline'), HOME);
  return core.keep({ ...hotline, routes: { portal: [...(hotline.routes.portal ?? []), page] } });
}
