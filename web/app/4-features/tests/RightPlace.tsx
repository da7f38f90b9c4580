import { useMutation } from '@tanstack/react-query';
import { Copy } from 'lucide-react';
import { type ReactElement, type ReactNode, useState } from 'react';
import { currentPlace, type Place } from '#app/0-storage/place.ts';
import { Button } from '#ui/Button.tsx';
import { Card } from '#ui/Card.tsx';
import { TextField } from '#ui/Field.tsx';
import { Message } from '#ui/Message.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';

/** A code works once, so the person learns first if this is a poor place for the result (A13). */
export function RightPlace(props: { link: string; children: ReactNode }): ReactNode {
  const t = useTexts('app.place');
  const [answer, setAnswer] = useState<'here' | 'elsewhere'>();
  const place = currentPlace();

  if (place === 'lasting' || answer === 'here') return props.children;

  return (
    <Screen key={answer} title={t('title')}>
      {answer === 'elsewhere' ? (
        <WayOver place={place} link={props.link} />
      ) : (
        <>
          <p>{t(place === 'iphoneBrowser' ? 'inBrowser' : 'insideApp')}</p>
          <Button onClick={() => setAnswer('elsewhere')}>
            {t(place === 'insideApp' ? 'toBrowser' : 'toHomeScreen')}
          </Button>
        </>
      )}

      <Button look="outlined" onClick={() => setAnswer('here')}>
        {t('stay')}
      </Button>
    </Screen>
  );
}

function WayOver({ place, link }: { place: Place; link: string }): ReactElement {
  const t = useTexts('app.place');
  const copying = useMutation({ mutationFn: async () => navigator.clipboard.writeText(link) });

  return (
    <Card title={t('way')}>
      <Button icon={Copy} onClick={() => copying.mutate()}>
        {t('copy')}
      </Button>
      {copying.isSuccess && <Message tone="good">{t('copied')}</Message>}
      {copying.isError && (
        <TextField label={t('copyByHand')} value={link} readOnly dir="ltr" onChange={() => {}} />
      )}

      <ol className="points">
        {place === 'insideApp' && <li>{t('openBrowser', { host: location.host })}</li>}
        {place === 'insideIphoneApp' && <li>{t('openSafari', { host: location.host })}</li>}
        {place !== 'insideApp' && <li>{t('install')}</li>}
        <li>{t('paste')}</li>
      </ol>
    </Card>
  );
}
