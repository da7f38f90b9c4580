import { collection } from '#app/0-storage/collection.ts';

/** An event or place that this phone made. Its link holds everything else. */
export interface StoredEvent {
  id: string;
  link: string;
  createdAt: number;
}

export const events = collection<StoredEvent>('events');
