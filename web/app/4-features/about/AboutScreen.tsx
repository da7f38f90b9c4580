import { Trash2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { resetApp } from '#app/0-storage/collection.ts';
import { Button } from '#ui/Button.tsx';
import { Card } from '#ui/Card.tsx';
import { Dialog } from '#ui/Dialog.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';

export default function AboutScreen(): ReactElement {
  const t = useTexts('app.about');
  const [isAsking, setAsking] = useState(false);

  return (
    <Screen title={t('title')} lead={t('lead')}>
      <Card title={t('install')}>
        <p>{t('installHow')}</p>
      </Card>

      <Button look="outlined" tone="bad" icon={Trash2} onClick={() => setAsking(true)}>
        {t('reset')}
      </Button>

      {isAsking && (
        <Dialog
          title={t('reset')}
          onClose={() => setAsking(false)}
          confirm={{ label: t('eraseAll'), tone: 'bad', run: resetApp }}
        >
          <p>{t('resetMeans')}</p>
        </Dialog>
      )}
    </Screen>
  );
}
