import { type ReactElement, useState } from 'react';
import { LinkButton } from '#ui/Button.tsx';
import { SelectField, TextField } from '#ui/Field.tsx';
import { useTexts } from '#ui/language.tsx';
import { Message } from '#ui/Message.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useCountries } from '../../trust/useCountries.ts';
import { toLocalMinute } from '../../warnings/local-time.ts';
import type { Held } from '../held.ts';
import { nameOf } from '../names.ts';
import { travelTexts } from './texts.ts';
import { useCountryCheck } from './useCountryCheck.ts';
import { Verdicts } from './Verdicts.tsx';

export function CountryScreen({ held }: { held: Held }): ReactElement {
  const t = useTexts(travelTexts);
  const countries = useCountries();
  const [country, setCountry] = useState('');
  const [time, setTime] = useState(() => toLocalMinute(Date.now()));
  const check = useCountryCheck(held, country, new Date(time));

  return (
    <Screen title={t.title} lead={<bdi>{nameOf(held.certificate.hcert)}</bdi>}>
      {countries.length === 0 ? (
        <Message tone="neutral">{t.noCountries}</Message>
      ) : (
        <div className="card stack">
          <SelectField
            label={t.country}
            options={[{ value: '', label: t.choose }, ...countries]}
            value={country}
            onChange={setCountry}
          />
          <TextField
            label={t.time}
            hint={t.timeHint}
            type="datetime-local"
            value={time}
            onChange={setTime}
          />
        </div>
      )}

      <div aria-live="polite">{check && <Verdicts held={held} check={check} />}</div>

      <p className="muted small">{t.noPromise}</p>
      <LinkButton to={`/certificates/${held.id}`} look="outlined">
        {t.back}
      </LinkButton>
    </Screen>
  );
}
