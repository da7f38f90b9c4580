import { type ComponentType, createContext, type ReactElement, use } from 'react';
import type { Feature } from './feature.ts';

/** The frame provides the list, so that a screen can show what features add without naming one. */
export const FeaturesContext = createContext<Record<string, Feature>>({});

export function useFeatures(): Feature[] {
  return Object.values(use(FeaturesContext));
}

/** What each feature has for one place, in the order of the list. */
export function Slot<Props extends object>(slot: {
  of(feature: Feature): ComponentType<Props> | undefined;
  props: Props;
}): ReactElement {
  const features = Object.entries(use(FeaturesContext));

  return (
    <>
      {features.map(([name, feature]) => {
        const Part = slot.of(feature);

        return Part && <Part key={name} {...slot.props} />;
      })}
    </>
  );
}
