import { CalendarDays, FlaskConical } from 'lucide-react';
import type { ReactElement } from 'react';
import { Fault } from '#staff/0-requests/Fault.tsx';
import { Button } from '#ui/Button.tsx';
import { Card } from '#ui/Card.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { type Session, useIssuing } from './api.ts';
import { TeleTanScreen } from './TeleTanScreen.tsx';

const ICONS = { TEST: FlaskConical, EVENT: CalendarDays };

export function IssueScreen({ types }: Pick<Session, 'types'>): ReactElement {
  const t = useTexts('hotline');
  const issuing = useIssuing();

  if (issuing.data) return <TeleTanScreen {...issuing.data} onDone={issuing.reset} />;

  return (
    <Screen title={t('title')} lead={t('lead')}>
      <Fault error={issuing.error} wordings="hotline.faults" />
      <div className="columns wide">
        {types.map((type) => (
          <Card key={type} title={t(`types.${type}.title`)}>
            <p>{t(`types.${type}.check`)}</p>
            <Button
              icon={ICONS[type]}
              busy={issuing.isPending}
              onClick={() => issuing.mutate(type)}
            >
              {t(`types.${type}.issue`)}
            </Button>
          </Card>
        ))}
      </div>
    </Screen>
  );
}
