/** Tells a keyboard-wedge scanner from a person who types. */

const CARD_START = 'BEGIN:VCARD';
const CARD_END = 'END:VCARD';

const SHORTEST_CODE = 3;
const SHORTEST_BY_HAND = 6;
const LONGEST_CODE = 8192;

/** In milliseconds. Nobody types a whole code this fast, and no scanner pauses this long. */
const SCANNER_PACE = 35;
const PAUSE_IN_FIELD = 120;
export const PAUSE = 1500;

/** Nobody has read the screen this soon after a scan, so a key that confirms is the scanner's. */
const TAIL = 800;

/** No digit, and a letter that neither a sample id nor a booking code has. */
const WORDS = /^\D*[g-z\P{ASCII}]\D*$/u;

export interface Stroke {
  /** One character, `Enter` or `Tab`. */
  key: string;
  at: number;

  /** Whether a field has the focus, so that the keys may be meant for it. */
  inField: boolean;

  /** Whether the key repeats because it is held down. */
  isHeld?: boolean;

  /** How many keys it took: several for an Alt code. */
  presses?: number;
}

export interface Reaction {
  /** Whether this key may be the first of a code. */
  isFirst?: boolean;

  /** Whether the page must not get this key. */
  swallow?: boolean;
  code?: string;
}

export interface Wedge {
  press(stroke: Stroke): Reaction;

  /** Forgets what was typed. Returns a profile that broke off, so that staff can be told. */
  flush(): string | undefined;
}

/** Unless it `takesCodes`, what is scanned into a field stays there, and only submits nothing. */
export function createWedge({ takesCodes = true } = {}): Wedge {
  let typed = '';
  let pressed = 0;
  let firstAt = 0;
  let lastAt = 0;
  let tailUntil = -Infinity;

  const isInCard = (): boolean => typed.toUpperCase().startsWith(CARD_START);

  function take(): string {
    const text = typed;
    typed = '';

    return text;
  }

  function continues({ key, at, inField, presses = 1 }: Stroke): boolean {
    const isCard = isInCard() || CARD_START.startsWith(typed + key);
    const pause = inField && !isCard ? PAUSE_IN_FIELD * presses : PAUSE;

    return typed.length < LONGEST_CODE && at - lastAt <= pause;
  }

  /** A profile has several lines, and the scanner presses Enter after each. */
  function inCard({ key, at }: Stroke): Reaction {
    if (!isEnding(key)) typed += key;
    else if (!typed.endsWith('\n')) typed += '\n';

    if (!typed.toUpperCase().endsWith(CARD_END)) return { swallow: true };

    tailUntil = at + PAUSE;
    return { swallow: true, code: take() };
  }

  function atEnding({ key, at, inField, presses = 1 }: Stroke): Reaction {
    const text = take();
    const isFast = at - firstAt <= (pressed + presses) * SCANNER_PACE;

    const isScanned = isFast && text.length >= (inField ? SHORTEST_CODE : 1);
    const isByHand = !inField && key === 'Enter' && text.length >= SHORTEST_BY_HAND;

    // What is left of a second scan, when the screen changed in the middle of it.
    if (!isScanned && !isByHand) return { swallow: at <= tailUntil && key === 'Enter' };

    tailUntil = at + TAIL;

    const staysInField = inField && (!takesCodes || WORDS.test(text));
    return staysInField ? { swallow: key === 'Enter' } : { swallow: true, code: text };
  }

  function inTail({ at }: Stroke): Reaction {
    tailUntil = Math.max(tailUntil, at + SCANNER_PACE);

    return { swallow: true };
  }

  function inText({ key, at, inField, presses = 1 }: Stroke): Reaction {
    const isFirst = typed === '';
    if (isFirst && key === ' ') return {};
    if (isFirst) firstAt = at;

    pressed = isFirst ? 0 : pressed + presses;
    typed += key;

    // A space would press the button that has the focus.
    return { isFirst, swallow: key === ' ' && !inField };
  }

  return {
    flush: () => (isInCard() ? take() : void take()),

    press(stroke) {
      const { key, at, inField, isHeld } = stroke;
      const confirms = key === 'Enter' || (key === ' ' && !inField);

      if (!continues(stroke) || (isHeld && !isInCard())) typed = '';
      lastAt = at;

      if (isInCard()) return inCard(stroke);
      if (typed === '' && at <= tailUntil && (confirms || key === 'Tab')) return inTail(stroke);
      if (isHeld) return { swallow: confirms };

      return isEnding(key) ? atEnding(stroke) : inText(stroke);
    },
  };
}

export function isEnding(key: string): boolean {
  return key === 'Enter' || key === 'Tab';
}
