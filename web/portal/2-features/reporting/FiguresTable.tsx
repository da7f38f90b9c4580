import type { ReactElement } from 'react';
import { Table } from '#ui/Table.tsx';
import { useTexts } from '#ui/texts.ts';
import { type Figures, positiveShare, useNumbers } from './useCounts.ts';
import './reporting.css';

export interface FiguresRow {
  key: string;
  name: string;
  figures: Figures;
  look?: 'sum' | 'part';
}

export function FiguresTable(props: {
  label: string;

  /** Above the rows' names. */
  heading: string;
  columns: (keyof Figures | 'share')[];
  rows: FiguresRow[];
}): ReactElement {
  const { label, heading, columns, rows } = props;
  const t = useTexts('portal.counts');
  const { count, percent } = useNumbers();

  return (
    <div className="figures">
      <Table label={label} columns={[heading, ...columns.map((column) => t(`figures.${column}`))]}>
        {rows.map(({ key, name, figures, look }) => (
          <tr key={key} className={look}>
            <th scope="row">{name}</th>
            {columns.map((column) => (
              <td key={column}>
                {column === 'share' ? percent(positiveShare(figures)) : count(figures[column])}
              </td>
            ))}
          </tr>
        ))}
      </Table>
    </div>
  );
}
