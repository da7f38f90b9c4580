import '../1-parts/record/verdict.css';
import { FileDown, LockKeyhole } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { useLocation } from 'react-router';
import { fullName } from '#protocol/people/names.ts';
import { Fault } from '#staff/0-requests/Fault.tsx';
import { hasCode } from '#staff/0-requests/request.ts';
import { Button } from '#ui/Button.tsx';
import { Card, Facts } from '#ui/Card.tsx';
import { TextField } from '#ui/Field.tsx';
import { Form } from '#ui/Form.tsx';
import { useFormats } from '#ui/formats.ts';
import { TrainingBanner } from '#ui/Masthead.tsx';
import { Message } from '#ui/Message.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { readTypedBirthDate } from '#ui/typed-date.ts';
import type { AnswerOf, BodyOf } from '../0-ground/api/call.ts';
import { useChange } from '../0-ground/api/queries.ts';
import { useDownload } from '../0-ground/api/useDownload.ts';
import { OUTCOME_LOOKS } from '../1-parts/record/outcome-looks.ts';
import { AppLinkCard } from './AppLinkCard.tsx';

export function ResultScreen(): ReactElement {
  const t = useTexts('visitors.result');
  const token = useLocation().hash.slice(1);

  return (
    <Screen title={t('title')}>
      <Gate key={token} token={token} />
    </Screen>
  );
}

function Gate({ token }: { token: string }): ReactElement {
  const t = useTexts('visitors.result');
  const personTexts = useTexts('visitors.person');
  const read = useChange('POST /api/result/read');
  const [typed, setTyped] = useState('');
  const [isMistyped, setMistyped] = useState(false);

  if (read.isSuccess) return <Result result={read.data} pageKey={read.variables.body} />;

  // What is no date at all costs no try.
  function open(): void {
    const birthDate = readTypedBirthDate(typed);

    setMistyped(!birthDate);
    if (birthDate) read.mutate({ body: { token, birthDate } });
  }

  const isShut = hasCode(read.error, 'page-locked') || hasCode(read.error, 'unknown-page');

  return (
    <Form onSubmit={open}>
      {!isShut && (
        <>
          <p>{t('ask')}</p>
          <TextField
            label={personTexts('fields.birthDate')}
            hint={`${personTexts('dateForm')}. ${personTexts('partialForm')}`}
            error={isMistyped ? personTexts('wrongDate') : undefined}
            inputMode="numeric"
            maxLength={16}
            value={typed}
            onChange={setTyped}
          />
          <Button type="submit" icon={LockKeyhole} busy={read.isPending}>
            {t('show')}
          </Button>
        </>
      )}
      <Fault error={read.error} wordings="visitors.result.faults" />
    </Form>
  );
}

interface ResultProps {
  result: AnswerOf<'POST /api/result/read'>;
  pageKey: BodyOf<'POST /api/result/read'>;
}

function Result({ result, pageKey }: ResultProps): ReactElement {
  const t = useTexts('visitors.result');
  const words = useTexts('visitors.booking');
  const fields = useTexts('visitors.person.fields');
  const { site, person, outcome, link } = result;
  const formats = useFormats(site.timeZone);
  const certificate = useDownload('POST /api/result/certificate');
  const { tone, icon: Icon } = OUTCOME_LOOKS[outcome];

  return (
    <>
      {site.training && <TrainingBanner />}
      <Card title={fullName(person)}>
        <p className="verdict" data-tone={tone} role="status">
          <Icon size={32} aria-hidden />
          {t(`outcomes.${outcome}`)}
        </p>
        {result.isCorrection && outcome !== 'withdrawn' && (
          <Message tone="warn">{t('corrected')}</Message>
        )}
        <p>{t(`advice.${outcome}`)}</p>
        <Facts
          facts={[
            [fields('birthDate'), formats.day(person.birthDate)],
            [words('kind'), words(`kinds.${result.kind}`)],
            [t('sampledAt'), formats.dateTime(result.sampledAt)],
            [words('place'), `${site.organisationName}, ${site.name}`],
            [words('phone'), site.phone],
          ]}
        />
        {outcome !== 'withdrawn' && (
          <Button
            look="outlined"
            icon={FileDown}
            busy={certificate.isPending}
            onClick={() => certificate.mutate(pageKey)}
          >
            {t('certificate')}
          </Button>
        )}
        <Fault error={certificate.error} wordings="visitors.result.faults" />
      </Card>
      {link && <AppLinkCard link={link} />}
    </>
  );
}
