import { useEffect, useEffectEvent } from 'react';
import { createWedge, PAUSE } from './wedge.ts';

const FIELDS = 'select, textarea, input:not([type=checkbox], [type=radio])';

/** Reports what a keyboard-wedge scanner reads, wherever the focus is. */
export function useWedge(onCode: (text: string) => void): void {
  const report = useEffectEvent(onCode);

  useEffect(() => {
    const wedge = createWedge();
    let undo: (() => void) | undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;

    function hand(code: string | undefined): void {
      if (code === undefined) return;

      undo?.();
      report(code);
    }

    function listen(event: KeyboardEvent): void {
      const key = keyOf(event);
      const { target, timeStamp } = event;
      if (key === undefined || !(target instanceof Element)) return;

      const { isFirst, swallow, code } = wedge.press({
        key,
        at: timeStamp,
        inField: target.matches(FIELDS),
      });

      if (isFirst) undo = restorerOf(target);
      if (swallow) event.preventDefault();
      hand(code);

      clearTimeout(timer);
      timer = setTimeout(() => hand(wedge.flush()), 2 * PAUSE);
    }

    addEventListener('keydown', listen, { capture: true });

    return () => {
      clearTimeout(timer);
      removeEventListener('keydown', listen, { capture: true });
    };
  }, []);
}

/** Some scanners send a line feed as Ctrl+J. AltGr, which types the @, counts as Ctrl and Alt. */
function keyOf({ key, ctrlKey, altKey, metaKey }: KeyboardEvent): string | undefined {
  if (key === 'Enter' || (ctrlKey && key === 'j')) return 'Enter';

  return key?.length === 1 && !metaKey && (!ctrlKey || altKey) ? key : undefined;
}

/** The first keys of a code reach the field before anyone can know that they are one. */
function restorerOf(target: Element): (() => void) | undefined {
  if (!(target instanceof HTMLInputElement || target instanceof HTMLSelectElement))
    return undefined;

  const { value } = target;

  return () => {
    if (target.value === value) return;

    // Through the prototype, or React would take the change for its own and ignore it.
    Reflect.set(Object.getPrototypeOf(target), 'value', value, target);
    target.dispatchEvent(new Event('change', { bubbles: true }));
  };
}
