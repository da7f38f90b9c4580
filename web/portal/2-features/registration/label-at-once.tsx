import { type ReactElement, useState } from 'react';
import { urlOf } from '#staff/0-requests/request.ts';
import { Checkbox } from '#ui/Choices.tsx';
import { recall, remember } from '#ui/preferences.ts';
import { useTexts } from '#ui/texts.ts';

const isWanted = (): boolean => recall('labelAtOnce') !== 'false';

/** Saves a walk-in one tap. */
export function openLabelIfWanted(id: string): void {
  const url = urlOf('/api/tests/:id/papers/label', { params: { id } });

  if (isWanted()) window.open(url, '_blank', 'noreferrer');
}

/** A desk that goes by the kits' own barcodes switches it off. */
export function LabelAtOnce(): ReactElement {
  const t = useTexts('portal.registration');
  const [value, setValue] = useState(isWanted);

  function change(isOn: boolean): void {
    remember('labelAtOnce', String(isOn));
    setValue(isOn);
  }

  return <Checkbox label={t('labelAtOnce')} value={value} onChange={change} />;
}
