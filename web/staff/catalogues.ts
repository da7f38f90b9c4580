import type faults from '#locales/en/faults.json';
import type staff from '#locales/en/staff.json';

/** A program that uses this folder loads these parts beside its own. */
declare module '#ui/texts.ts' {
  interface Parts {
    faults: typeof faults;
    staff: typeof staff;
  }
}
