import { type ReactElement, useId } from 'react';
import { useTexts } from '#ui/language.tsx';
import { remarkTexts } from './remark-texts.ts';
import type { Remark } from './useList.ts';

/** `count` is how many there are, of which `remarks` are the first. */
export function Remarks(props: {
  title: string;
  remarks: Remark[];
  count: number;
}): ReactElement | null {
  const { title, remarks, count } = props;
  const t = useTexts(remarkTexts);
  const titleId = useId();
  if (count === 0) return null;

  const placeOf = ({ sheet, row, column, heading }: Remark): string =>
    [
      sheet && `${t.sheet} ${sheet}`,
      row && `${t.row} ${row}`,
      column && `${t.column} ${column}${heading ? ` (${heading})` : ''}`,
    ]
      .filter(Boolean)
      .join(', ');

  return (
    <section className="stack tight" aria-labelledby={titleId}>
      <h2 id={titleId}>{title}</h2>
      <ul className="plain-list entries remarks">
        {remarks.map((remark, index) => (
          <li key={index}>
            {placeOf(remark) && (
              <span>
                <strong>{placeOf(remark)}</strong>
                {remark.value && (
                  <>
                    : <bdi className="code">{remark.value}</bdi>
                  </>
                )}
              </span>
            )}
            <span>{t.codes[remark.code](remark.detail ?? '')}</span>
          </li>
        ))}
        {count > remarks.length && <li>{t.more(count - remarks.length)}</li>}
      </ul>
    </section>
  );
}
