import { keyOfAltCode } from './alt-codes.ts';

/** Scanners send control characters as these letters with Ctrl. */
const WITH_CTRL: Record<string, string> = { j: 'Enter', m: 'Enter', i: 'Tab' };

export interface Keystroke {
  /** One character, `Enter` or `Tab`. */
  key: string;
  event: KeyboardEvent;

  /** More than one for an Alt code, which the browser has not typed. */
  presses: number;
}

/** Reports each key before the page gets it, and an Alt code as the one key that it spells. */
export function listenToKeys(onKey: (stroke: Keystroke) => void, signal: AbortSignal): void {
  let digits = '';
  let hasSpelt = false;

  function endAltCode(event: KeyboardEvent): void {
    const key = keyOfAltCode(digits);
    const presses = digits.length + 2;
    digits = '';

    if (key !== undefined) onKey({ key, event, presses });
  }

  function down(event: KeyboardEvent): void {
    // By its place, because the key has another name while Num Lock is off.
    const digit = /^Numpad(\d)$/.exec(event.code)?.[1];
    hasSpelt = false;

    if (digit && event.altKey && !event.ctrlKey) {
      event.preventDefault();
      digits += digit;
      return;
    }

    if (!event.altKey) digits = '';

    const key = keyOf(event);
    if (key !== undefined) onKey({ key, event, presses: 1 });
  }

  function up(event: KeyboardEvent): void {
    if (event.key !== 'Alt' || digits === '') return;

    event.preventDefault();
    hasSpelt = true;
    endAltCode(event);
  }

  /** Windows goes on to type the letter itself, which would double it. */
  function press(event: KeyboardEvent): void {
    if (hasSpelt) event.preventDefault();
  }

  addEventListener('keydown', down, { capture: true, signal });
  addEventListener('keyup', up, { capture: true, signal });
  addEventListener('keypress', press, { capture: true, signal });
}

/** AltGr, which types the @, counts as Ctrl and Alt. */
function keyOf({ key, ctrlKey, altKey, metaKey }: KeyboardEvent): string | undefined {
  if (key === 'Enter' || key === 'Tab') return key;
  if (ctrlKey && !altKey) return WITH_CTRL[key];

  return key?.length === 1 && !metaKey ? key : undefined;
}
