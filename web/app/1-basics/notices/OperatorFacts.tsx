import type { ReactElement } from 'react';
import { type TextKey, useTexts } from '#ui/texts.ts';
import { useOperator } from '../server/useOperator.ts';

/** Those of the operator's details that the settings have. */
export function OperatorFacts(props: { fields: TextKey<'app.imprint.fields'>[] }): ReactElement {
  const t = useTexts('app.imprint.fields');
  const operator = useOperator();

  return (
    <dl className="stack tight">
      {props.fields
        .filter((field) => operator?.[field])
        .map((field) => (
          <div key={field}>
            <dt className="muted small">{t(field)}</dt>
            <dd className="typed-lines">
              <bdi>{operator?.[field]}</bdi>
            </dd>
          </div>
        ))}
    </dl>
  );
}
