import type { ComponentType, ReactElement } from 'react';
import { Navigate } from 'react-router';
import type { Feature } from '../1-parts/feature.ts';
import { useTabs } from './tabs.ts';

/** Those whose roles do not open the start page go on to their own first tab. */
export function StartPage(props: { features: Feature[]; screen: ComponentType }): ReactElement {
  const [first] = useTabs(props.features);

  return first && first.to !== '/' ? <Navigate to={first.to} replace /> : <props.screen />;
}
