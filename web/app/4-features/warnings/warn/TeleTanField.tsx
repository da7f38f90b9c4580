import { type ReactElement, useState } from 'react';
import { isTeleTan } from '#protocol/verification/tele-tan.ts';
import { TextField } from '#ui/Field.tsx';
import { useTexts } from '#ui/texts.ts';

interface TypedTeleTan {
  typed: string;
  isMistyped: boolean;
  change(typed: string): void;

  /** The teleTAN, if its check character fits. Otherwise the field says so. */
  take(): string | undefined;
}

export function useTeleTan(): TypedTeleTan {
  const [state, setState] = useState({ typed: '', isMistyped: false });

  return {
    ...state,
    change: (typed) => setState({ typed, isMistyped: false }),

    take() {
      // It is read out in groups, which people write down with spaces or dashes.
      const teleTan = state.typed.replace(/[\s\p{Pd}]/gu, '').toUpperCase();

      setState({ ...state, isMistyped: !isTeleTan(teleTan) });
      return isTeleTan(teleTan) ? teleTan : undefined;
    },
  };
}

export function TeleTanField(props: { teleTan: TypedTeleTan; hint: string }): ReactElement {
  const t = useTexts('app.warn');
  const { typed, isMistyped, change } = props.teleTan;

  return (
    <TextField
      label={t('teleTan')}
      hint={props.hint}
      error={isMistyped ? t('mistyped') : undefined}
      className="input code"
      autoCapitalize="characters"
      spellCheck={false}
      maxLength={40}
      value={typed}
      onChange={change}
    />
  );
}
