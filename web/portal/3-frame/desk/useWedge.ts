import { useEffect, useEffectEvent } from 'react';
import { joinBytes } from './alt-codes.ts';
import { type Keystroke, listenToKeys } from './keyboard.ts';
import { createWedge, isEnding, PAUSE } from './wedge.ts';

const FIELDS = 'select, textarea, input:not([type=checkbox], [type=radio])';

type Field = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/**
 * Reports what a keyboard-wedge scanner reads, wherever the focus is, and keeps the keys that end a
 * code from the page. Without `onCode` it does only the latter.
 */
export function useWedge(onCode?: (text: string) => void): void {
  const report = useEffectEvent((code: string) => onCode?.(code));
  const takesCodes = onCode !== undefined;

  useEffect(() => {
    const wedge = createWedge({ takesCodes });
    const listening = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;

    // The first keys of a code reach the field before anyone can know that they are one.
    const before = new Map<Field, string>();

    function hand(code: string | undefined): void {
      if (code === undefined) return;

      for (const [field, value] of before) restore(field, value);
      report(joinBytes(code));
    }

    function listen({ key, event, presses }: Keystroke): void {
      const { target, timeStamp: at, repeat: isHeld } = event;
      const field = isField(target) ? target : undefined;
      const inField = field !== undefined;

      const { isFirst, swallow, code } = wedge.press({ key, at, inField, isHeld, presses });

      if (isFirst) before.clear();
      if (field && !before.has(field)) before.set(field, field.value);

      if (swallow) event.preventDefault();
      else if (field && presses > 1 && !isEnding(key)) type(key);
      hand(code);

      clearTimeout(timer);
      timer = setTimeout(() => hand(wedge.flush()), 2 * PAUSE);
    }

    listenToKeys(listen, listening.signal);

    return () => {
      clearTimeout(timer);
      listening.abort();
    };
  }, [takesCodes]);
}

function isField(target: EventTarget | null): target is Field {
  return target instanceof Element && target.matches(FIELDS);
}

/** The only call that types as a key does: at the caret, within the field's limit, and undoably. */
function type(letter: string): void {
  document.execCommand('insertText', false, letter);
}

function restore(field: Field, value: string): void {
  if (field.value === value) return;

  // Through the prototype, or React would take the change for its own and ignore it.
  Reflect.set(Object.getPrototypeOf(field), 'value', value, field);
  field.dispatchEvent(new Event('change', { bubbles: true }));
}
