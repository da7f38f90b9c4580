import { Check } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '#ui/Button.tsx';
import { useFormats } from '#ui/formats.ts';
import { Message } from '#ui/Message.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import type { Issued } from './api.ts';
import { inGroups, wordFor } from './spelling.ts';

export function TeleTanScreen(props: Issued & { onDone(): void }): ReactElement {
  const t = useTexts('hotline');
  const words = useTexts('hotline.spelling');
  const formats = useFormats();
  const groups = inGroups(props.teleTan);

  return (
    <div className="readable">
      <Screen title={t('readOut')} lead={t(`types.${props.type}.title`)}>
        <div className="card stack loose">
          <output className="tele-tan code" aria-label="teleTAN">
            {groups.map(({ at, text }) => (
              <span key={at}>{text}</span>
            ))}
          </output>

          <div className="columns groups">
            {groups.map(({ at, characters }) => (
              <ol key={at} className="plain-list spelling" start={at + 1}>
                {characters.map(({ at, character }) => (
                  <li key={at}>
                    <span className="code">{character}</span> {wordFor(character, words)}
                  </li>
                ))}
              </ol>
            ))}
          </div>

          <Message>
            {t('validUntil', { time: formats.dateTime(props.validUntil) })}{' '}
            {t(`types.${props.type}.next`)}
          </Message>
          <Button icon={Check} onClick={props.onDone}>
            {t('done')}
          </Button>
        </div>
      </Screen>
    </div>
  );
}
