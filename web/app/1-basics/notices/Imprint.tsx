import type { ReactElement } from 'react';
import { Card } from '#ui/Card.tsx';
import { useTexts } from '#ui/texts.ts';
import { useOperator } from '../server/useOperator.ts';
import { OperatorFacts } from './OperatorFacts.tsx';

export function Imprint(): ReactElement {
  const t = useTexts('app.imprint');
  const operator = useOperator();

  return (
    <Card title={t('heading')}>
      <OperatorFacts
        fields={['name', 'address', 'contact', 'representative', 'register', 'vatId', 'supervisor']}
      />
      {!operator && <p>{t('unloaded')}</p>}
      {operator && !(operator.address && operator.contact) && <p>{t('incomplete')}</p>}
    </Card>
  );
}
