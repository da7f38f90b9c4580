import { type LucideIcon, MapPin, QrCode, TestTubeDiagonal, User } from 'lucide-react';
import type { ReactElement } from 'react';
import { useFormats } from '#ui/formats.ts';
import { useTexts } from '#ui/texts.ts';
import { RiskBadge } from '../risk/RiskBadge.tsx';
import type { DiaryDay } from './days.ts';

/** A day at a glance: its risk, tests, people, places and check-ins. */
export function DayFacts({ day }: { day: DiaryDay }): ReactElement {
  const t = useTexts('app.tests');
  const { time } = useFormats();

  return (
    <>
      {day.risk && (
        <div>
          <RiskBadge level={day.risk} />
        </div>
      )}
      {day.tests.map(({ id, kind, outcome }) => (
        <Fact
          key={id}
          icon={TestTubeDiagonal}
          text={`${t(`kinds.${kind}`)}: ${t(`states.${outcome}.title`)}`}
        />
      ))}
      {day.met.map(({ id, contact }) => (
        <Fact key={id} icon={contact.kind === 'person' ? User : MapPin} text={contact.name} />
      ))}
      {day.visits.map(({ id, description, start, end }) => (
        <Fact key={id} icon={QrCode} text={description} after={`, ${time(start)} – ${time(end)}`} />
      ))}
    </>
  );
}

function Fact(props: { icon: LucideIcon; text: string; after?: string }): ReactElement {
  const { icon: Icon, text, after } = props;

  return (
    <div className="diary-fact">
      <Icon size={18} aria-hidden />
      <span>
        <bdi>{text}</bdi>
        {after}
      </span>
    </div>
  );
}
