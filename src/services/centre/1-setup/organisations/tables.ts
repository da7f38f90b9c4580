export interface OrganisationTables {
  /** `setup` is JSON, here and for a site. Neither holds anything personal. */
  organisations: {
    id: string;
    name: string;
    lab_id: string;
    training: 0 | 1;
    setup: string;
    created_at: number;
  };
  sites: {
    id: string;
    organisation_id: string;
    name: string;
    address: string;
    time_zone: string;
    setup: string;
  };
}
