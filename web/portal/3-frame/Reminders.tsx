import type { ReactNode } from 'react';
import type { Feature } from '../1-parts/feature.ts';

export function Reminders({ features }: { features: Feature[] }): ReactNode {
  return features.map(
    ({ reminder: Reminder, routes }) => Reminder && <Reminder key={routes[0]?.path} />,
  );
}
