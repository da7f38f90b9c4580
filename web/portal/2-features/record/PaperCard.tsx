import { FileText, IdCard, ReceiptText, Tag } from 'lucide-react';
import type { ReactElement } from 'react';
import { Card } from '#ui/Card.tsx';
import { useTexts } from '#ui/texts.ts';
import { FileLink } from '../../0-ground/api/FileLink.tsx';
import type { TestDetails } from '../../1-parts/record/useTests.ts';

const ICONS = { label: Tag, slip: ReceiptText, card: IdCard, certificate: FileText };

/** Offers first what is needed next: the label while the test runs, then the certificate. */
export function PaperCard({ test }: { test: TestDetails }): ReactElement {
  const t = useTexts('portal.details');

  const hasResult = test.latest !== null && test.latest.outcome !== 'withdrawn';
  const papers = hasResult
    ? (['certificate', 'card'] as const)
    : (['label', 'slip', 'card'] as const);

  return (
    <Card title={t('paper')}>
      <div className="papers">
        {papers.map((paper, index) => (
          <FileLink
            key={paper}
            endpoint="GET /api/tests/:id/papers/:paper"
            input={{ params: { id: test.id, paper } }}
            icon={ICONS[paper]}
            look={index === 0 ? 'filled' : 'outlined'}
          >
            {t(`papers.${paper}`)}
          </FileLink>
        ))}
      </div>
    </Card>
  );
}
