export interface ResultPageTables {
  /** A test has one page at most: a new mail voids the link in the one before. */
  result_pages: { lookup: Buffer; test_id: string; wrong_tries: number; expires_at: number };
}

declare module '../../0-ground/context.ts' {
  interface CentreTables extends ResultPageTables {}
}
