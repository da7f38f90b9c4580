import { hours } from '../lib/time.ts';

/** Where the published files are. */

export const KEY_PACKAGES = '/version/v1/diagnosis-keys/country';
export const WARNING_PACKAGES = '/version/v2/twp/country';

export const CONFIG_PATHS = {
  android: '/version/v2/app_config_android',
  ios: '/version/v2/app_config_ios',
};

/** The region whose packages hold the home country's keys and every other country's. */
export const EUROPE = 'EUR';

export const dayIndexPath = (region: string): string => `${KEY_PACKAGES}/${region}/date`;
export const dayPath = (region: string, day: string): string => `${dayIndexPath(region)}/${day}`;

/** Below it, each package is named by its hour of the day. */
export function hourIndexPath(region: string, day: string): string {
  return `${dayPath(region, day)}/hour`;
}

/** Below it, each package is named by its hour number. */
export function warningIndexPath(country: string): string {
  return `${WARNING_PACKAGES}/${country}/hour`;
}

/** Whole hours since 1970. */
export function hourNumberOf(instant: Date): number {
  return Math.floor(instant.getTime() / hours(1));
}

export function startOfHourNumber(hour: number): Date {
  return new Date(hour * hours(1));
}
