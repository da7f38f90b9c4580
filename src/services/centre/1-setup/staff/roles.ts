export const ROLES = ['desk', 'lab', 'reporting', 'billing', 'admin'] as const;

export type Role = (typeof ROLES)[number];
