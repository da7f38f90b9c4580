import { afterEach, expect, test, vi } from 'vitest';
import { days, hours, minutes } from '#protocol/lib/time.ts';
import { clock } from './clock.ts';

const SERVER = Date.UTC(2022, 0, 10);

afterEach(() => vi.useRealTimers());

function hearFromServer(deviceIsAheadBy) {
  vi.setSystemTime(SERVER + deviceIsAheadBy);
  clock.set(SERVER);
}

test.each([days(1), -days(1), days(400), -days(4000)])(
  "a device that is %i ms ahead goes on from the server's time, and erases nothing early",
  (error) => {
    hearFromServer(error);
    vi.setSystemTime(SERVER + error + hours(2));

    expect([clock.now(), clock.offset()]).toEqual([SERVER + hours(2), -error]);
    expect(clock.surelyPast()).toBe(Math.min(SERVER, SERVER + error));
  },
);

test('a few minutes do not count', () => {
  hearFromServer(minutes(4));

  expect([clock.now(), clock.offset()]).toEqual([SERVER + minutes(4), 0]);
});

test('a clock that jumps ahead while offline erases nothing', () => {
  hearFromServer(0);
  vi.setSystemTime(SERVER + days(400));

  expect(clock.surelyPast()).toBe(SERVER);
});

test('a clock that is turned back while offline makes no result younger than it was', () => {
  hearFromServer(0);
  vi.setSystemTime(SERVER - days(3));
  expect([clock.now(), clock.offset()]).toEqual([SERVER, days(3)]);

  vi.setSystemTime(SERVER - days(3) + minutes(1));
  expect(clock.now()).toBe(SERVER + minutes(1));
});

test('a fast clock that is put right while offline is believed', () => {
  hearFromServer(days(1));
  vi.setSystemTime(SERVER + hours(1));

  expect([clock.now(), clock.offset()]).toEqual([SERVER + hours(1), 0]);
});

test('a clock that falls back and is put right while offline is believed again', () => {
  hearFromServer(0);
  vi.setSystemTime(0);
  expect(clock.now()).toBe(SERVER);

  vi.setSystemTime(SERVER + hours(1));
  expect([clock.now(), clock.offset()]).toEqual([SERVER + hours(1), 0]);
});
