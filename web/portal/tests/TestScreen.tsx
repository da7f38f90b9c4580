import { ArrowLeft, UserPlus } from 'lucide-react';
import type { ReactElement } from 'react';
import { useParams } from 'react-router';
import { LinkButton } from '../../ui/Button.tsx';
import { Card, Facts } from '../../ui/Card.tsx';
import { useFormats } from '../../ui/formats.ts';
import { useTexts } from '../../ui/language.tsx';
import { QrCode } from '../../ui/QrCode.tsx';
import { Screen } from '../../ui/Screen.tsx';
import { Answered } from '../api/Fault.tsx';
import { personTexts } from '../registration/person-texts.ts';
import { useWorkplace } from '../session/workplace.tsx';
import { ConsentCard } from './ConsentCard.tsx';
import { ResultCard } from './ResultCard.tsx';
import { testTexts } from './texts.ts';
import { nameOf, type TestDetails, useTest } from './useTests.ts';

export function TestScreen(): ReactElement {
  const t = useTexts(testTexts);
  const { may } = useWorkplace();
  const query = useTest(useParams().id ?? '');

  const actions = (
    <>
      <LinkButton to="/" look="outlined" icon={ArrowLeft}>
        {t.allTests}
      </LinkButton>
      {may('desk') && (
        <LinkButton to="/register" icon={UserPlus}>
          {t.nextPerson}
        </LinkButton>
      )}
    </>
  );

  return (
    <Screen title={query.data ? nameOf(query.data) : t.test} tabTitle={t.test} actions={actions}>
      <Answered query={query}>
        {(test) => (
          <div className="columns wide">
            <div className="stack loose">
              {test.link && <CodeCard link={test.link} />}
              <SampleCard test={test} />
            </div>
            <div className="stack loose">
              <ResultCard test={test} />
              <ConsentCard test={test} />
            </div>
          </div>
        )}
      </Answered>
    </Screen>
  );
}

function CodeCard({ link }: { link: string }): ReactElement {
  const t = useTexts(testTexts);
  const { session } = useWorkplace();

  return (
    <Card title={t.code}>
      <QrCode text={link} label={t.code} />
      <p className="muted small centred">{t.codeHint}</p>
      {session.training && (
        <a className="centred" href={link} target="_blank" rel="noreferrer">
          {t.openInApp}
        </a>
      )}
    </Card>
  );
}

function SampleCard({ test }: { test: TestDetails }): ReactElement {
  const t = useTexts(testTexts);
  const { fields, sexes, contact } = useTexts(personTexts);
  const formats = useFormats(test.site.timeZone);
  const { birthDate, sex, street, postcode, city, country, phone, email, note } = test.person;
  const address = [street, [postcode, city].filter(Boolean).join(' '), country, phone, email];

  return (
    <Card title={t.sampleAndPerson}>
      <Facts
        facts={[
          [
            t.sampleId,
            <span key="sample" className="code">
              {test.sampleId}
            </span>,
          ],
          [t.test, t.kinds[test.kind]],
          [t.sampledAt, formats.dateTime(test.sampledAt)],
          [fields.birthDate, formats.day(birthDate)],
          [fields.sex, sex && sexes[sex]],
          [contact, address.filter(Boolean).join(', ')],
          [fields.note, note],
        ]}
      />
    </Card>
  );
}
