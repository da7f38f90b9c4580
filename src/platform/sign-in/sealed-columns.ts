import { type SealedColumn, sealedIn } from '../encryption/sealed-columns.ts';

export const signInColumns: SealedColumn[] = [
  sealedIn('staff', 'staff/{id}/credentials', 'credentials'),
  sealedIn('invitations', 'invitations/{lookup}/{staff_id}/sealed'),
];
