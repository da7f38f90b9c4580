import { FileText, IdCard, Mail, ReceiptText, Tag } from 'lucide-react';
import type { ReactElement } from 'react';
import { Badge } from '#ui/Badge.tsx';
import { Button } from '#ui/Button.tsx';
import { Card } from '#ui/Card.tsx';
import { useTexts } from '#ui/language.tsx';
import { Fault } from '../api/Fault.tsx';
import { FileLink } from '../api/FileLink.tsx';
import { useChange } from '../api/queries.ts';
import { detailTexts } from './detail-texts.ts';
import { NoMailServer } from './NoMailServer.tsx';
import type { TestDetails } from './useTests.ts';

const ICONS = { label: Tag, slip: ReceiptText, card: IdCard, certificate: FileText };
const MAIL_TONES = { queued: 'brand', sent: 'good', failed: 'bad', cancelled: 'neutral' } as const;

/** Offers first what is needed next: the label while the test runs, then the certificate. */
export function PaperCard({ test }: { test: TestDetails }): ReactElement {
  const t = useTexts(detailTexts);
  const mail = useChange('POST /api/tests/:id/mail');

  const hasResult = test.latest !== null && test.latest.outcome !== 'withdrawn';
  const papers = hasResult
    ? (['certificate', 'card'] as const)
    : (['label', 'slip', 'card'] as const);

  return (
    <Card title={t.paper}>
      <div className="papers">
        {papers.map((paper, index) => (
          <FileLink
            key={paper}
            endpoint="GET /api/tests/:id/papers/:paper"
            input={{ params: { id: test.id, paper } }}
            icon={ICONS[paper]}
            look={index === 0 ? 'filled' : 'outlined'}
          >
            {t.papers[paper]}
          </FileLink>
        ))}
        {hasResult && test.person.email && (
          <Button
            look="outlined"
            icon={Mail}
            busy={mail.isPending}
            onClick={() => mail.mutate({ params: { id: test.id } })}
          >
            {test.mail ? t.mailAgain : t.mail}
          </Button>
        )}
      </div>

      {test.mail && (
        <p role="status">
          <Badge tone={MAIL_TONES[test.mail]} icon={Mail}>
            {t.mails[test.mail]}
          </Badge>
        </p>
      )}
      {test.mail && <NoMailServer />}
      <Fault error={mail.error} wordings={t.faults} />
    </Card>
  );
}
