import { CalendarDays, FlaskConical } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '#ui/Button.tsx';
import { Card } from '#ui/Card.tsx';
import { useTexts } from '#ui/language.tsx';
import { Screen } from '#ui/Screen.tsx';
import { Fault } from '../portal/api/Fault.tsx';
import { type Session, useIssuing } from './api.ts';
import { TeleTanScreen } from './TeleTanScreen.tsx';
import { hotlineTexts } from './texts.ts';

const ICONS = { TEST: FlaskConical, EVENT: CalendarDays };

export function IssueScreen({ types }: Pick<Session, 'types'>): ReactElement {
  const t = useTexts(hotlineTexts);
  const issuing = useIssuing();

  if (issuing.data) return <TeleTanScreen {...issuing.data} onDone={issuing.reset} />;

  return (
    <Screen title={t.title} lead={t.lead}>
      <Fault error={issuing.error} wordings={t.faults} />
      <div className="columns wide">
        {types.map((type) => (
          <Card key={type} title={t.types[type].title}>
            <p>{t.types[type].check}</p>
            <Button
              icon={ICONS[type]}
              busy={issuing.isPending}
              onClick={() => issuing.mutate(type)}
            >
              {t.types[type].issue}
            </Button>
          </Card>
        ))}
      </div>
    </Screen>
  );
}
