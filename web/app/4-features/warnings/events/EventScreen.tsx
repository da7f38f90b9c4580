import { useMutation } from '@tanstack/react-query';
import { Copy, MapPin, Megaphone, Printer } from 'lucide-react';
import type { ReactElement } from 'react';
import { RemoveButton } from '#app/1-basics/controls/RemoveButton.tsx';
import { Shortcut } from '#app/1-basics/controls/Shortcut.tsx';
import { Button, LinkButton } from '#ui/Button.tsx';
import { Message } from '#ui/Message.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { Poster } from './Poster.tsx';
import { events } from './stored-event.ts';
import { type OwnEvent, WithEvent } from './WithEvent.tsx';

export function EventScreen(): ReactElement {
  return <WithEvent show={Event} />;
}

function Event({ id, code }: OwnEvent): ReactElement {
  const t = useTexts('app.events');
  const copying = useMutation({ mutationFn: () => navigator.clipboard.writeText(code.text) });
  const { search, hash } = new URL(code.text);

  return (
    <Screen title={t('poster')} lead={t('posterLead')}>
      <Poster code={code} />

      <div className="stack">
        <Button icon={Printer} onClick={() => print()}>
          {t('print')}
        </Button>
        <Button look="outlined" icon={Copy} onClick={() => copying.mutate()}>
          {t('copy')}
        </Button>
        {copying.isSuccess && <Message tone="good">{t('copied')}</Message>}
        {copying.isError && <p className="quotation code">{code.text}</p>}
        <LinkButton look="outlined" icon={MapPin} to={{ pathname: '/e', search, hash }}>
          {t('checkInYourself')}
        </LinkButton>
      </div>

      <Shortcut to={`/events/${id}/warn`} icon={Megaphone} title={t('warn')}>
        {t('warnShort')}
      </Shortcut>

      <RemoveButton
        label={t('remove')}
        means={t('removalMeans')}
        leadsTo="/events"
        run={() => events.remove(id)}
      />
    </Screen>
  );
}
