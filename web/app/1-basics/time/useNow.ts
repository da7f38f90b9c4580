import { useNow as useTicking } from '#ui/useNow.ts';
import { clock } from './clock.ts';

/** The app's time in Unix milliseconds, renewed every second. */
export function useNow(): number {
  return useTicking(clock.now);
}
