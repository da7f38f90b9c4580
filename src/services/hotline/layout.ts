import { sealedIn } from '#platform/encryption/sealed-columns.ts';
import { signInColumns } from '#platform/sign-in/sealed-columns.ts';
import type { Layout } from '#platform/store.ts';
import { createStaff } from './migrations/001-staff.ts';

export const hotlineLayout: Layout = {
  migrations: { hotline: [createStaff] },
  sealed: [...signInColumns, sealedIn('staff', 'staff/{id}/sealed')],
};
