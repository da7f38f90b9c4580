import type { Holder } from '../certificates/types.ts';
import { isSamePerson } from './same-person.ts';

export type Group<Item> = [Item, ...Item[]];

/**
 * One group for each person. Two spellings that do not match each other are still joined by a third
 * that matches both. Groups and their members keep the order of `items`.
 */
export function groupByPerson<Item>(
  items: readonly Item[],
  holderOf: (item: Item) => Holder,
): Group<Item>[] {
  const unplaced = new Set(items);
  const groups: Group<Item>[] = [];

  for (const first of unplaced) {
    const members = new Set([first]);
    unplaced.delete(first);

    // A set's iterator also visits what is added on the way.
    for (const member of members) {
      for (const other of unplaced) {
        if (!isSamePerson(holderOf(member), holderOf(other))) continue;

        members.add(other);
        unplaced.delete(other);
      }
    }

    groups.push([first, ...items.filter((item) => item !== first && members.has(item))]);
  }

  return groups;
}
