import { createContext, use, useEffect, useEffectEvent } from 'react';
import type { TypedPerson } from '../person/typed-person.ts';

export type Taker = (code: string) => void;

export interface Scanning {
  /** Goes to whatever a scanned code stands for. */
  open(code: string): void;

  /** Opens the form with these details. They stay in memory, out of the browser's history. */
  registerAgain(person: Partial<TypedPerson>): void;
  prefill: Partial<TypedPerson> | undefined;

  /** While it is set, scans go here instead. */
  taker: { current: Taker | undefined };
}

export const ScanningContext = createContext<Scanning | null>(null);

export function useScanning(): Scanning {
  const scanning = use(ScanningContext);
  if (!scanning) throw new Error('This screen belongs inside <Desk>.');

  return scanning;
}

/** Takes all scans for as long as the component is shown. */
export function useScans(onCode: Taker): void {
  const { taker } = useScanning();
  const report = useEffectEvent(onCode);

  useEffect(() => {
    taker.current = (code) => report(code);

    return () => {
      taker.current = undefined;
    };
  }, [taker]);
}
