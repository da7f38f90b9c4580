import type { ReactElement, ReactNode } from 'react';

export function Form(props: {
  onSubmit(): void;
  className?: string;
  children: ReactNode;
}): ReactElement {
  return (
    <form
      className={props.className ?? 'stack'}
      onSubmit={(event) => {
        event.preventDefault();
        event.stopPropagation();
        props.onSubmit();
      }}
    >
      {props.children}
    </form>
  );
}
