import { changeTogether, collection } from '#app/0-storage/collection.ts';

export type ContactKind = 'person' | 'place';

export interface Contact {
  id: string;
  kind: ContactKind;
  name: string;
  phone: string;
  email: string;
}

export const CIRCUMSTANCES = ['brief', 'mask', 'outdoors'] as const;
export type Circumstance = (typeof CIRCUMSTANCES)[number];

/** A person met, or a place visited, on one day of the device's calendar. */
export interface Entry {
  id: string;
  day: string;
  contactId: string;
  circumstances: Circumstance[];
  note: string;
}

export const contacts = collection<Contact>('diary-contacts');
export const entries = collection<Entry>('diary-entries');

export function removeContact(id: string): Promise<void> {
  return changeTogether(async () => {
    const theirs = (await entries.all()).filter(({ contactId }) => contactId === id);

    return [contacts.removing(id), ...theirs.map((entry) => entries.removing(entry.id))];
  });
}
