import type { ReactElement, ReactNode } from 'react';

/** A table that scrolls sideways on a narrow screen, also by keyboard. `children` are its rows. */
export function Table(props: {
  label: string;
  columns: string[];
  children: ReactNode;
}): ReactElement {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a scrolling region must take the focus.
    <section className="card table-frame" aria-label={props.label} tabIndex={0}>
      <table className="table">
        <thead>
          <tr>
            {props.columns.map((column) => (
              <th key={column} scope="col">
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{props.children}</tbody>
      </table>
    </section>
  );
}
