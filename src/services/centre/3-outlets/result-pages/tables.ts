export interface ResultPageTables {
  /** A test has one page at most: a new mail voids the link in the one before. */
  result_pages: { lookup: Buffer; test_id: string; wrong_tries: number; expires_at: number };

  /** The results that were shown on a page. A reading is void once its reader is in doubt. */
  page_readings: { result_id: string; is_void: 0 | 1 };
}

declare module '../../0-ground/context.ts' {
  interface CentreTables extends ResultPageTables {}
}
