import { expect, test } from 'vitest';
import { placeOf } from './place.ts';

const IPHONE = 'Mozilla/5.0 (iPhone; CPU iPhone OS 17_5 like Mac OS X) AppleWebKit/605.1.15';
const MAC = 'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) Version/17.5 Safari/605.1.15';
const android = (mark) => `Mozilla/5.0 (Linux; Android 14; K${mark}) Chrome/126.0 Safari/537.36`;

test.each([
  ['iphoneBrowser', `${IPHONE} Version/17.5 Mobile/15E148 Safari/604.1`, 5, false],
  ['iphoneBrowser', `${IPHONE} CriOS/126.0 Mobile/15E148 Safari/604.1`, 5, false],
  ['iphoneBrowser', MAC, 5, false],
  ['insideIphoneApp', `${IPHONE} Mobile/15E148`, 5, false],
  ['insideIphoneApp', `${IPHONE} GSA/320.0 Mobile/15E148 Safari/604.1`, 5, false],
  ['insideApp', android('; wv'), 5, false],
  ['lasting', `${IPHONE} Mobile/15E148`, 5, true],
  ['lasting', android(''), 5, false],
  ['lasting', MAC, 0, false],
])('%s: %s, %i fingers, installed: %s', (place, userAgent, maxTouchPoints, isInstalled) => {
  expect(placeOf({ userAgent, maxTouchPoints }, isInstalled)).toBe(place);
});
