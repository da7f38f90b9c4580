import { FileText, IdCard, Mail, ReceiptText, Tag } from 'lucide-react';
import type { ReactElement } from 'react';
import { Fault } from '#staff/0-requests/Fault.tsx';
import { Badge } from '#ui/Badge.tsx';
import { Button } from '#ui/Button.tsx';
import { Card } from '#ui/Card.tsx';
import { useTexts } from '#ui/texts.ts';
import { FileLink } from '../../0-ground/api/FileLink.tsx';
import { useChange } from '../../0-ground/api/queries.ts';
import { NoMailServer } from '../../1-parts/consent/NoMailServer.tsx';
import type { TestDetails } from '../../1-parts/record/useTests.ts';

const ICONS = { label: Tag, slip: ReceiptText, card: IdCard, certificate: FileText };
const MAIL_TONES = { queued: 'brand', sent: 'good', failed: 'bad', cancelled: 'neutral' } as const;

/** Offers first what is needed next: the label while the test runs, then the certificate. */
export function PaperCard({ test }: { test: TestDetails }): ReactElement {
  const t = useTexts('portal.details');
  const mail = useChange('POST /api/tests/:id/mail');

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
        {hasResult && test.person.email && (
          <Button
            look="outlined"
            icon={Mail}
            busy={mail.isPending}
            onClick={() => mail.mutate({ params: { id: test.id } })}
          >
            {test.mail ? t('mailAgain') : t('mail')}
          </Button>
        )}
      </div>

      {test.mail && (
        <p role="status">
          <Badge tone={MAIL_TONES[test.mail]} icon={Mail}>
            {t(`mails.${test.mail}`)}
          </Badge>
        </p>
      )}
      {test.mail && <NoMailServer />}
      <Fault error={mail.error} wordings="portal.details.faults" />
    </Card>
  );
}
