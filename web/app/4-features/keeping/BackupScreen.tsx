import { useQueryClient } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { askToPersist } from '#app/0-storage/persistence.ts';
import { Button } from '#ui/Button.tsx';
import { Card } from '#ui/Card.tsx';
import { Message } from '#ui/Message.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { Restoring } from './Restoring.tsx';
import { Saving } from './Saving.tsx';
import { PERSISTENCE, useStorageRisk } from './useStorageRisk.ts';

export default function BackupScreen(): ReactElement {
  const t = useTexts('app.keeping');
  const queries = useQueryClient();
  const risk = useStorageRisk();

  async function ask(): Promise<void> {
    queries.setQueryData(PERSISTENCE, await askToPersist());
  }

  return (
    <Screen title={t('title')} lead={t('lead')}>
      <Saving />
      <Restoring />

      <Card title={t('moving')}>
        <ol className="points">
          {t.list('movingSteps').map((step) => (
            <li key={step}>{step}</li>
          ))}
        </ol>
      </Card>

      {risk && <Message tone={risk === 'none' ? 'good' : 'warn'}>{t(`risks.${risk}`)}</Message>}
      {risk === 'refused' && navigator.storage && (
        <Button look="outlined" onClick={ask}>
          {t('askAgain')}
        </Button>
      )}
    </Screen>
  );
}
