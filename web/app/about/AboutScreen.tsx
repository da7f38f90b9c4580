import { Trash2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Button } from '#ui/Button.tsx';
import { Card } from '#ui/Card.tsx';
import { Dialog } from '#ui/Dialog.tsx';
import { useTexts } from '#ui/language.tsx';
import { Screen } from '#ui/Screen.tsx';
import { resetApp } from '../storage/collection.ts';
import { aboutTexts } from './texts.ts';
import { useOperator } from './useOperator.ts';

export function AboutScreen(): ReactElement {
  const t = useTexts(aboutTexts);
  const operator = useOperator();
  const [isAsking, setAsking] = useState(false);

  return (
    <Screen title={t.title} lead={t.lead}>
      {operator && (
        <Card title={t.operator}>
          <p>{operator.name}</p>
          {operator.contact && <p className="muted">{operator.contact}</p>}
        </Card>
      )}

      <Card title={t.privacy}>
        <ul className="points">
          {t.points.map((point) => (
            <li key={point}>{point}</li>
          ))}
          {operator && <li>{t.retention(operator.resultDays)}</li>}
        </ul>
      </Card>

      <Card title={t.install}>
        <p>{t.installHow}</p>
      </Card>

      <Button look="outlined" tone="bad" icon={Trash2} onClick={() => setAsking(true)}>
        {t.reset}
      </Button>

      {isAsking && (
        <Dialog
          title={t.reset}
          onClose={() => setAsking(false)}
          confirm={{ label: t.eraseAll, tone: 'bad', run: resetApp }}
        >
          <p>{t.resetMeans}</p>
        </Dialog>
      )}
    </Screen>
  );
}
