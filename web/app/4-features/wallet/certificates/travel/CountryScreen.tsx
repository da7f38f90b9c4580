import { type ReactElement, useState } from 'react';
import { clock } from '#app/1-basics/time/clock.ts';
import { toLocalMinute } from '#app/1-basics/time/local-time.ts';
import type { Held } from '#app/2-records/certificates/held.ts';
import { nameOf } from '#app/2-records/certificates/names.ts';
import { useCountries } from '#app/2-records/trust/useCountries.ts';
import { LinkButton } from '#ui/Button.tsx';
import { SelectField, TextField } from '#ui/Field.tsx';
import { Message } from '#ui/Message.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { useCountryCheck } from './useCountryCheck.ts';
import { Verdicts } from './Verdicts.tsx';

export function CountryScreen({ held }: { held: Held }): ReactElement {
  const t = useTexts('app.travel');
  const countries = useCountries();
  const [country, setCountry] = useState('');
  const [time, setTime] = useState(() => toLocalMinute(clock.now()));
  const check = useCountryCheck(held, country, new Date(time));

  return (
    <Screen title={t('title')} lead={<bdi>{nameOf(held.certificate.hcert)}</bdi>}>
      {countries.length === 0 ? (
        <Message tone="neutral">{t('noCountries')}</Message>
      ) : (
        <div className="card stack">
          <SelectField
            label={t('country')}
            options={[{ value: '', label: t('choose') }, ...countries]}
            value={country}
            onChange={setCountry}
          />
          <TextField
            label={t('time')}
            hint={t('timeHint')}
            type="datetime-local"
            value={time}
            onChange={setTime}
          />
        </div>
      )}

      <div aria-live="polite">{check && <Verdicts held={held} check={check} />}</div>

      <p className="muted small">{t('noPromise')}</p>
      <LinkButton to={`/certificates/${held.id}`} look="outlined">
        {t('back')}
      </LinkButton>
    </Screen>
  );
}
