import type { ReactElement } from 'react';
import { Button } from '../../ui/Button.tsx';
import { Card } from '../../ui/Card.tsx';
import { Checkbox, OneOf } from '../../ui/Choices.tsx';
import { Form } from '../../ui/Form.tsx';
import { useTexts } from '../../ui/language.tsx';
import { Screen } from '../../ui/Screen.tsx';
import { Fault } from '../api/Fault.tsx';
import { testTexts } from '../tests/texts.ts';
import { ConsentFields } from './ConsentFields.tsx';
import { PersonFields } from './PersonFields.tsx';
import { registrationTexts } from './texts.ts';
import { useRegistration } from './useRegistration.ts';

const KINDS = ['antigen', 'rapid-pcr'] as const;

export function RegisterScreen(): ReactElement {
  const t = useTexts(registrationTexts);
  const { kinds } = useTexts(testTexts);
  const registration = useRegistration();
  const { bind } = registration.choices;

  return (
    <Screen title={t.title}>
      <Form className="columns wide" onSubmit={registration.submit}>
        <div className="stack loose">
          <Card title={t.person}>
            <PersonFields
              fields={registration.person}
              age={registration.age}
              error={registration.error}
            />
            <Checkbox label={t.identityChecked} required {...bind('identityChecked')} />
          </Card>
          <Card title={t.test}>
            <OneOf
              label={t.kind}
              options={KINDS.map((value) => ({ value, label: kinds[value] }))}
              inline
              {...bind('kind')}
            />
          </Card>
        </div>

        <Card title={t.consent}>
          <ConsentFields registration={registration} />
          <Fault error={registration.error ?? registration.wording.error} wordings={t.faults} />
          <Button type="submit" busy={registration.isSaving}>
            {t.submit}
          </Button>
        </Card>
      </Form>
    </Screen>
  );
}
