export type ReportingTables = Record<never, never>;
