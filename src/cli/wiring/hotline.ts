import { webApp } from '../../platform/http/web-app.ts';
import { builtWebApp } from '../../platform/package.ts';
import { after, hours, minutes } from '../../protocol/time.ts';
import { HOME } from '../../services/hotline/context.ts';
import { type HotlineService, openHotline } from '../../services/hotline/index.ts';
import { type Core, optionsOf } from './core.ts';

export async function wireHotline(core: Core): Promise<HotlineService> {
  const { settings, clock, verification, endpoints } = core;
  const { teleTanMinutes, eventTeleTanHours } = settings.verification;
  const lifetimes = { TEST: minutes(teleTanMinutes), EVENT: hours(eventTeleTanHours) };

  const hotline = await openHotline(optionsOf(core, 'hotline'), {
    portalUrl: () => endpoints().portal,
    training: settings.demo,
    issueTeleTan: async (type) => ({
      validUntil: after(clock.now(), lifetimes[type]),
      teleTan: await verification.issueTeleTan(type),
    }),
  });

  const page = webApp(builtWebApp('hotline'), HOME);
  return { ...hotline, routes: { portal: [...(hotline.routes.portal ?? []), page] } };
}
