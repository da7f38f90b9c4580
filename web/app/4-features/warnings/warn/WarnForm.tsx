import type { UseMutationResult } from '@tanstack/react-query';
import { Megaphone } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { FoldedNotices } from '#app/1-basics/notices/FoldedNotices.tsx';
import { useOperator } from '#app/1-basics/server/useOperator.ts';
import { clock } from '#app/1-basics/time/clock.ts';
import { localDayOf } from '#app/1-basics/time/local-time.ts';
import type { StoredTest } from '#app/2-records/holdings/stored-test.ts';
import { days } from '#protocol/lib/time.ts';
import type { Symptoms } from '#protocol/risk/index.ts';
import { Button, LinkButton } from '#ui/Button.tsx';
import { Card } from '#ui/Card.tsx';
import { AnyOf, OneOf } from '#ui/Choices.tsx';
import { TextField } from '#ui/Field.tsx';
import { Form } from '#ui/Form.tsx';
import { Message } from '#ui/Message.tsx';
import { useTexts } from '#ui/texts.ts';
import { Points } from '../controls/Points.tsx';
import { useSpans } from '../controls/useSpans.ts';
import type { StoredCheckIn } from '../records/stored-check-in.ts';
import { faultOf } from './faults.ts';
import type { Proof } from './send.ts';
import { TeleTanField, useTeleTan } from './TeleTanField.tsx';

const ANSWERS = ['none', 'yes', 'not-stated'] as const;
const ONSETS = ['since', 'last-7-days', '1-2-weeks', 'over-2-weeks', 'onset-unknown'] as const;

export interface Answers {
  proof: Proof;
  chosen: StoredCheckIn[];
  symptoms: Symptoms;
}

interface WarnFormProps {
  /** Without one, the form asks for a teleTAN. */
  test: StoredTest | undefined;
  shareable: StoredCheckIn[];
  sending: UseMutationResult<number, Error, Answers>;
}

export function WarnForm({ test, shareable, sending }: WarnFormProps): ReactElement {
  const t = useTexts('app.warn');
  const spans = useSpans();
  const operator = useOperator();
  const teleTan = useTeleTan();
  const [wantsTeleTan, setWantsTeleTan] = useState(false);
  const [ids, setIds] = useState(shareable.map(({ id }) => id));
  const [symptoms, setSymptoms] = useState<Symptoms>();

  const byTeleTan = !test || wantsTeleTan;
  const fault = sending.error && faultOf(sending.error, { byTeleTan });

  function submit(): void {
    const proof = byTeleTan ? teleTan.take() : test;
    const chosen = shareable.filter(({ id }) => ids.includes(id));

    if (proof && symptoms) sending.mutate({ proof, chosen, symptoms });
  }

  function switchToTeleTan(): void {
    sending.reset();
    setWantsTeleTan(true);
  }

  return (
    <Form className="stack loose" onSubmit={submit}>
      {byTeleTan && <TeleTanField teleTan={teleTan} hint={t('teleTanHint')} />}

      <AnyOf
        label={t('which')}
        options={shareable.map(({ id, description, start, end }) => ({
          value: id,
          label: description,
          hint: spans.between(start, Math.min(end, clock.now())),
        }))}
        value={ids}
        onChange={setIds}
      />
      <SymptomQuestions onChange={setSymptoms} />

      <Card title={t('consent')}>
        <Points points={t.list('consentPoints', { operator: operator?.name ?? location.host })} />
        <FoldedNotices />
      </Card>

      {fault && <Message tone="bad">{t(`faults.${fault}`)}</Message>}

      <div className="stack">
        <Button type="submit" icon={Megaphone} busy={sending.isPending}>
          {t('agree')}
        </Button>
        {fault === 'refused' && (
          <Button look="outlined" onClick={switchToTeleTan}>
            {t('useTeleTan')}
          </Button>
        )}
        <LinkButton to="/" look="outlined" replace>
          {t('notNow')}
        </LinkButton>
      </div>
    </Form>
  );
}

interface SymptomFields {
  answer?: (typeof ANSWERS)[number];
  kind?: (typeof ONSETS)[number];
  onset: string;
}

function SymptomQuestions(props: { onChange(symptoms: Symptoms | undefined): void }): ReactElement {
  const t = useTexts('app.warn');
  const [fields, setFields] = useState<SymptomFields>({ onset: '' });

  function change(changes: Partial<SymptomFields>): void {
    const changed = { ...fields, ...changes };

    setFields(changed);
    props.onChange(symptomsOf(changed));
  }

  return (
    <>
      <OneOf
        label={t('symptoms')}
        options={ANSWERS.map((value) => ({
          value,
          label: t(`answers.${value}.label`),
          hint: value === 'yes' ? t('answers.yes.hint') : undefined,
        }))}
        value={fields.answer}
        onChange={(answer) => change({ answer })}
      />
      {fields.answer === 'yes' && (
        <OneOf
          label={t('began')}
          options={ONSETS.map((value) => ({ value, label: t(`onsets.${value}`) }))}
          value={fields.kind}
          onChange={(kind) => change({ kind })}
        />
      )}
      {fields.answer === 'yes' && fields.kind === 'since' && (
        <TextField
          label={t('firstDay')}
          type="date"
          min={localDayOf(clock.now() - days(21))}
          max={localDayOf(clock.now())}
          value={fields.onset}
          onChange={(onset) => change({ onset })}
        />
      )}
    </>
  );
}

function symptomsOf({ answer, kind, onset }: SymptomFields): Symptoms | undefined {
  if (answer !== 'yes') return answer && { kind: answer };

  return kind === 'since' ? { kind, onset } : kind && { kind };
}
