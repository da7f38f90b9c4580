import type { Language } from '#locales/languages.ts';

export interface WordingTables {
  /** An organisation's own wording. Rows are only added, and the highest number is in force. */
  wording_versions: {
    organisation_id: string;
    language: Language;
    number: number;

    /** JSON. Null for a return to the built-in wording. */
    texts: string | null;
    staff_id: string;
    created_at: number;
  };
}

declare module '../../0-ground/context.ts' {
  interface CentreTables extends WordingTables {}
}
