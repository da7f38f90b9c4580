export const ROLES = ['desk', 'lab', 'reporting', 'billing', 'admin'] as const;

export type Role = (typeof ROLES)[number];

/** Roles and sites are sealed too, so that nobody gains one by editing the database. */
export interface Profile {
  name: string;
  email: string;
  roles: Role[];
  siteIds: string[];
}

/** A staff member who is signed in. */
export interface Actor extends Profile {
  id: string;
  organisationId: string;
  organisationName: string;
  training: boolean;
}
