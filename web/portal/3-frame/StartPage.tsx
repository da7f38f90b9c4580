import type { ComponentType, ReactElement } from 'react';
import { Navigate } from 'react-router';
import type { Feature } from '../1-parts/feature.ts';
import { Reminders } from './Reminders.tsx';
import { useTabs } from './tabs.ts';

/** Those whose roles do not open the start page go on to their own first tab. */
export function StartPage(props: { features: Feature[]; screen: ComponentType }): ReactElement {
  const [first] = useTabs(props.features);

  if (first && first.to !== '/') return <Navigate to={first.to} replace />;

  return (
    <div className="stack loose">
      <props.screen />
      <Reminders features={props.features} />
    </div>
  );
}
