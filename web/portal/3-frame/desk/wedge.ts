/** Tells a keyboard-wedge scanner from a person who types. */

const CARD_START = 'BEGIN:VCARD';
const CARD_END = 'END:VCARD';

const SHORTEST_CODE = 6;
const LONGEST_CODE = 8192;

/** In milliseconds. Nobody types a whole code this fast, and no scanner pauses this long. */
const SCANNER_PACE = 35;
const PAUSE_IN_FIELD = 120;
export const PAUSE = 1500;

export interface Stroke {
  /** One character, or `Enter`. */
  key: string;
  at: number;

  /** Whether a field has the focus, so that the keys may be meant for it. */
  inField: boolean;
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

export function createWedge(): Wedge {
  let typed = '';
  let firstAt = 0;
  let lastAt = 0;
  let cardEndedAt = -Infinity;

  const isInCard = (): boolean => typed.toUpperCase().startsWith(CARD_START);

  function take(): string {
    const text = typed;
    typed = '';

    return text;
  }

  function continues({ key, at, inField }: Stroke): boolean {
    const isCard = isInCard() || CARD_START.startsWith(typed + key);

    return (
      typed.length < LONGEST_CODE && at - lastAt <= (inField && !isCard ? PAUSE_IN_FIELD : PAUSE)
    );
  }

  /** A profile has several lines, and the scanner presses Enter after each. */
  function inCard({ key, at }: Stroke): Reaction {
    typed += key === 'Enter' ? '\n' : key;
    if (!typed.toUpperCase().endsWith(CARD_END)) return { swallow: true };

    cardEndedAt = at;
    return { swallow: true, code: take() };
  }

  function atEnter({ at, inField }: Stroke): Reaction {
    const text = take();
    if (text === '' && at - cardEndedAt <= PAUSE) return { swallow: true };

    const isFast = at - firstAt <= text.length * SCANNER_PACE;
    return text.length >= SHORTEST_CODE && (isFast || !inField)
      ? { swallow: true, code: text }
      : {};
  }

  return {
    flush: () => (isInCard() ? take() : void take()),

    press(stroke) {
      if (!continues(stroke)) typed = '';
      lastAt = stroke.at;

      if (isInCard()) return inCard(stroke);
      if (stroke.key === 'Enter') return atEnter(stroke);

      const isFirst = typed === '';
      if (isFirst && stroke.key === ' ') return {};
      if (isFirst) firstAt = stroke.at;

      typed += stroke.key;

      // A space would press the button that has the focus.
      return { isFirst, swallow: stroke.key === ' ' && !stroke.inField };
    },
  };
}
