import { useMutation, useQueryClient } from '@tanstack/react-query';
import { Bell, BellOff } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '#ui/Button.tsx';
import { Card } from '#ui/Card.tsx';
import { Message } from '#ui/Message.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { SWITCH, setSwitch, useSwitch } from './notifications.ts';

export default function NotificationsScreen(): ReactElement {
  const t = useTexts('app.telling');
  const queries = useQueryClient();
  const state = useSwitch().data ?? 'off';

  const { mutate, isPending } = useMutation({
    mutationFn: setSwitch,
    onSuccess: (next) => queries.setQueryData(SWITCH, next),
  });

  return (
    <Screen title={t('title')} lead={t('lead')}>
      {state !== 'off' && <Message tone={state === 'on' ? 'good' : 'warn'}>{t(state)}</Message>}

      {state === 'off' && (
        <Button icon={Bell} busy={isPending} onClick={() => mutate(true)}>
          {t('turnOn')}
        </Button>
      )}
      {state === 'on' && (
        <Button look="outlined" icon={BellOff} onClick={() => mutate(false)}>
          {t('turnOff')}
        </Button>
      )}

      <Card title={t('limitsTitle')}>
        <ul className="points">
          {t.list('limits').map((point) => (
            <li key={point}>{point}</li>
          ))}
        </ul>
      </Card>
    </Screen>
  );
}
