import { type ReactElement, useState } from 'react';
import { CodeSources } from '#app/1-basics/scanning/CodeSources.tsx';
import { looksLikeCertificate } from '#app/2-records/certificates/looks-like.ts';
import { useTrustLists } from '#app/2-records/trust/stored-trust.ts';
import { TrustStatus } from '#app/2-records/trust/TrustStatus.tsx';
import { useCountries } from '#app/2-records/trust/useCountries.ts';
import { seconds } from '#protocol/lib/time.ts';
import { SelectField } from '#ui/Field.tsx';
import { Message } from '#ui/Message.tsx';
import { recall, remember } from '#ui/preferences.ts';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { DoorVerdict } from './DoorVerdict.tsx';

/** Checks other people's certificates. What it scans lives in this screen's state and nowhere else. */
export default function DoorScreen(): ReactElement {
  const t = useTexts('app.door');
  const lists = useTrustLists();
  const countries = useCountries();
  const [chosen, setChosen] = useState(() => recall('door-country') ?? '');
  const [queue, setQueue] = useState<string[]>([]);

  const country = countries.some(({ value }) => value === chosen) ? chosen : '';
  const [text] = queue;

  function take(texts: string[]): void {
    const found = texts.filter(looksLikeCertificate);

    setQueue(found.length > 0 ? found : texts.slice(0, 1));
  }

  function choose(code: string): void {
    remember('door-country', code);
    setChosen(code);
  }

  return (
    <Screen title={t('title')} lead={text === undefined && t('lead')}>
      {!lists && <Message tone="neutral">{t('noLists')}</Message>}

      {lists && text === undefined && (
        <CodeSources
          onCodes={take}
          pasting={{ pasteInstead: t('pasteInstead'), pasted: t('pasted') }}
        />
      )}

      {text !== undefined && (
        <DoorVerdict
          key={text}
          {...{ text, country }}
          waiting={queue.length - 1}
          onNext={() => setQueue(queue.slice(1))}
          onLapse={() => setQueue([])}
        />
      )}

      {countries.length > 0 && (
        <SelectField
          label={t('rules')}
          required={false}
          options={[{ value: '', label: t('noRules') }, ...countries]}
          value={country}
          onChange={choose}
        />
      )}

      <TrustStatus every={seconds(15)} />
    </Screen>
  );
}
