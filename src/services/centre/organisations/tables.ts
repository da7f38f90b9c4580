export interface OrganisationTables {
  organisations: { id: string; name: string; lab_id: string; training: 0 | 1; created_at: number };
  sites: { id: string; organisation_id: string; name: string; address: string; time_zone: string };
}
