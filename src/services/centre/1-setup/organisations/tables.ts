export interface SiteTables {
  /** `setup` is JSON, and holds nothing personal. */
  sites: {
    id: string;
    organisation_id: string;
    name: string;
    address: string;
    time_zone: string;
    setup: string;
  };
}

declare module '../../0-ground/context.ts' {
  interface CentreTables extends SiteTables {}
}
