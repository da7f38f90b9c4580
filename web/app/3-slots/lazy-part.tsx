import { type FunctionComponent, lazy, type ReactElement, Suspense } from 'react';

/** A component of a module that is loaded when it is first shown. */
export function from<Name extends string, Props extends object = object>(
  load: () => Promise<Record<NoInfer<Name>, FunctionComponent<Props>>>,
  name: Name,
): (props: Props) => ReactElement {
  const Loaded: FunctionComponent<Props> = lazy<FunctionComponent<Props>>(async () => ({
    default: (await load())[name],
  }));

  return (props) => (
    <Suspense>
      <Loaded {...props} />
    </Suspense>
  );
}
