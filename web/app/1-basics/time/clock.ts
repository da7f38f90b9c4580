/** The time that the app judges by: the device's, put right by what the server last said. */

import { minutes } from '#protocol/lib/time.ts';
import { recall, remember } from '#ui/preferences.ts';

/** A device that is off by less is left alone: no rule of the app is that fine. */
const TOLERANCE = minutes(5);

interface Reading {
  /** What to add to the device's time. */
  offset: number;
  serverTime: number;

  /** The earlier of the server's time and the device's. */
  agreed: number;

  /** The offset does not come from the server, but from a clock that was set back since. */
  isGuess?: boolean;
}

let reading: Reading = JSON.parse(recall('clock') ?? '{"offset":0,"serverTime":0,"agreed":0}');

/** Times are Unix milliseconds. */
export const clock = {
  now(): number {
    const device = Date.now();
    const { offset, serverTime, isGuess } = reading;

    // Time does not run backwards: the device's clock was set since, and maybe set right.
    if (device + offset < serverTime - TOLERANCE) {
      keep({ ...reading, offset: Math.max(0, serverTime - device), isGuess: true });
    } else if (isGuess && offset > 0 && device >= serverTime - TOLERANCE) {
      keep({ ...reading, offset: 0 });
    }

    return device + reading.offset;
  },

  date: (): Date => new Date(clock.now()),

  /** How far the device's clock is behind, or ahead if negative. Zero if it is about right. */
  offset: (): number => reading.offset,

  /** What the server last said, or zero. */
  serverTime: (): number => reading.serverTime,

  /** A moment that has passed even if one of the two clocks is wrong. Only this may erase. */
  surelyPast: (): number => reading.agreed,

  /** Takes the time from an answer that has just arrived. */
  set(serverTime: number): void {
    const device = Date.now();
    const offset = Math.abs(serverTime - device) < TOLERANCE ? 0 : serverTime - device;

    keep({ offset, serverTime, agreed: Math.min(serverTime, device) });
  },
};

function keep(next: Reading): void {
  reading = next;
  remember('clock', JSON.stringify(next));
}
