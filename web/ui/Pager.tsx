import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from './Button.tsx';
import { useTexts } from './texts.ts';

/** Pages count from 1. Shows nothing while there is only one. */
export function Pager(props: {
  page: number;
  pages: number;
  onChange(page: number): void;
}): ReactElement | null {
  const { page, pages, onChange } = props;
  const t = useTexts('ui.pager');
  if (pages <= 1 && page === 1) return null;

  return (
    <div className="row">
      <Button
        look="outlined"
        icon={ChevronLeft}
        aria-label={t('previous')}
        busy={page <= 1}
        onClick={() => onChange(page - 1)}
      />
      <span role="status">{t('position', { page, pages: Math.max(page, pages) })}</span>
      <Button
        look="outlined"
        icon={ChevronRight}
        aria-label={t('next')}
        busy={page >= pages}
        onClick={() => onChange(page + 1)}
      />
    </div>
  );
}
