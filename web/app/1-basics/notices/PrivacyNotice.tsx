import type { ReactElement, ReactNode } from 'react';
import { Card } from '#ui/Card.tsx';
import { useTexts } from '#ui/texts.ts';
import { useOperator } from '../server/useOperator.ts';
import { OperatorFacts } from './OperatorFacts.tsx';

const TOPICS = ['responsible', 'phone', 'result', 'sent', 'visits', 'basis', 'rights'] as const;

/** What Article 13 GDPR asks for. */
export function PrivacyNotice(): ReactElement {
  const t = useTexts('app.privacy');
  const imprint = useTexts('app.imprint');
  const operator = useOperator();

  const details: Partial<Record<(typeof TOPICS)[number], ReactNode>> = {
    responsible: operator ? (
      <OperatorFacts fields={['name', 'address', 'contact', 'representative', 'privacyOfficer']} />
    ) : (
      <p>{imprint('unloaded')}</p>
    ),
    result: operator && <p>{t('retention', { count: operator.resultDays })}</p>,
    visits: operator?.processors && <OperatorFacts fields={['processors']} />,
    basis: operator?.legalBasis && <OperatorFacts fields={['legalBasis']} />,
    rights: operator?.privacyAuthority && <OperatorFacts fields={['privacyAuthority']} />,
  };

  return (
    <div className="stack">
      {TOPICS.map((topic) => (
        <Card key={topic} title={t(`${topic}.heading`)}>
          {t.list(`${topic}.text`).map((paragraph) => (
            <p key={paragraph}>{paragraph}</p>
          ))}
          {details[topic]}
        </Card>
      ))}
    </div>
  );
}
