/**
 * Where the app runs, as far as that decides whose storage it gets. On an iPhone, the browser and
 * the app on the home screen each have their own, and so has a browser inside another app.
 */
export type Place = 'lasting' | 'iphoneBrowser' | 'insideIphoneApp' | 'insideApp';

const INSIDE_AN_APP = /; wv\)|FBA[NV]|Instagram|Line\/|MicroMessenger|Snapchat|musical_ly|GSA\//;

export function placeOf(
  { userAgent, maxTouchPoints }: Pick<Navigator, 'userAgent' | 'maxTouchPoints'>,
  isInstalled: boolean,
): Place {
  if (isInstalled) return 'lasting';

  // An iPad calls itself a Mac.
  const isApple =
    /iPhone|iPad/.test(userAgent) || (/Macintosh/.test(userAgent) && maxTouchPoints > 1);
  const isInside = INSIDE_AN_APP.test(userAgent);

  if (!isApple) return isInside ? 'insideApp' : 'lasting';
  return isInside || !userAgent.includes('Safari/') ? 'insideIphoneApp' : 'iphoneBrowser';
}

export function currentPlace(): Place {
  const isOnHomeScreen = 'standalone' in navigator && navigator.standalone === true;

  return placeOf(navigator, isOnHomeScreen || matchMedia('(display-mode: standalone)').matches);
}
