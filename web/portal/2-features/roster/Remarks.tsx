import { type ReactElement, useId } from 'react';
import { useTexts } from '#ui/texts.ts';
import type { Remark } from './useList.ts';

/** `count` is how many there are, of which `remarks` are the first. */
export function Remarks(props: {
  title: string;
  remarks: Remark[];
  count: number;
}): ReactElement | null {
  const { title, remarks, count } = props;
  const t = useTexts('portal.remarks');
  const headings = useTexts('portal.remarks.headings');
  const titleId = useId();
  if (count === 0) return null;

  // What the detail is depends on the code, and each text takes it in the form that it needs.
  const sentenceOf = ({ code, detail = '' }: Remark): string =>
    t(`codes.${code}`, {
      detail,
      count: Number(detail),
      megabytes: Number(detail) / 2 ** 20,
      heading: headings.has(detail) ? headings(detail) : detail,
    });

  const placeOf = ({ sheet, row, column, heading }: Remark): string =>
    [
      sheet && t('sheet', { sheet }),
      row && t('row', { row }),
      column && (heading ? t('namedColumn', { column, heading }) : t('column', { column })),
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
            <span>{sentenceOf(remark)}</span>
          </li>
        ))}
        {count > remarks.length && <li>{t('more', { count: count - remarks.length })}</li>}
      </ul>
    </section>
  );
}
