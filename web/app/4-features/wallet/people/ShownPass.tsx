import { type ReactElement, useState } from 'react';
import { StateMessage } from '#app/2-records/certificates/states.tsx';
import { useWording } from '#app/2-records/trust/useWording.ts';
import type { Policy } from '#protocol/index.ts';
import { useTexts } from '#ui/texts.ts';
import { Pass } from '../pass/Pass.tsx';
import type { Person } from './person.ts';

const SIDES = ['proofLabel', 'testLabel'] as const;

/** The most relevant certificate, and a switch to the current test where there is one. */
export function ShownPass(props: { person: Person; choice: Policy['switch'] }): ReactElement {
  const { person, choice } = props;
  const t = useTexts('app.people');
  const worded = useWording();
  const [chosen, setChosen] = useState<(typeof SIDES)[number]>();

  const sides = choice?.testFirst ? SIDES.toReversed() : SIDES;
  const side = chosen ?? sides[0];
  const shown = (side === 'testLabel' && person.test) || person.mostRelevant;

  return (
    <>
      {choice && person.test && (
        <fieldset className="pass-switch" aria-label={t('whichCertificate')}>
          {sides.map((one) => (
            <button
              key={one}
              type="button"
              aria-pressed={one === side}
              onClick={() => setChosen(one)}
            >
              {worded(choice[one])}
            </button>
          ))}
        </fieldset>
      )}

      <Pass held={shown} />
      <StateMessage held={shown} />
    </>
  );
}
