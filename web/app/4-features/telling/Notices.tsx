import './notices.css';
import { type ReactElement, type ReactNode, useEffect } from 'react';
import { Link, useLocation } from 'react-router';
import { useCollection } from '#app/0-storage/collection.ts';
import { clock } from '#app/1-basics/time/clock.ts';
import { useNow } from '#app/1-basics/time/useNow.ts';
import { type StoredTest, tests } from '#app/2-records/holdings/stored-test.ts';
import { LANGUAGES } from '#locales/languages.ts';
import { days, hours, minutes } from '#protocol/lib/time.ts';
import { useLanguage } from '#ui/language.tsx';
import { Message } from '#ui/Message.tsx';
import { useTexts } from '#ui/texts.ts';

export function Notices(): ReactElement {
  return (
    <div className="notices stack tight">
      <WrongClock />
      <News />
    </div>
  );
}

function WrongClock(): ReactNode {
  const t = useTexts('app.telling');
  const { locale } = LANGUAGES[useLanguage().language];

  useNow();
  const offset = clock.offset();

  if (offset === 0) return null;

  return <Message tone="warn">{t('wrongClock', { span: inWords(offset, locale) })}</Message>;
}

function inWords(offset: number, locale: string): string {
  const span = Math.abs(offset);
  const say = (unit: string, length: number): string =>
    Math.round(span / length).toLocaleString(locale, { style: 'unit', unit, unitDisplay: 'long' });

  if (span > hours(23.5)) return say('day', days(1));
  return span > minutes(59.5) ? say('hour', hours(1)) : say('minute', minutes(1));
}

/** Neutral, since the screen may be one that is being shown to somebody else. */
function News(): ReactNode {
  const t = useTexts('app.telling');
  const { pathname } = useLocation();
  const unread = useCollection(tests).data?.filter(({ isUnread }) => isUnread) ?? [];

  const isShown = ({ id }: StoredTest): boolean => pathname === '/' || pathname === `/tests/${id}`;
  const unseen = unread.find((test) => !isShown(test));
  useReading(unread.find(isShown)?.id);

  if (!unseen) return null;

  return (
    <Message>
      <Link to={`/tests/${unseen.id}`}>{t('news')}</Link>
    </Message>
  );
}

/** A test counts as read once it is on a screen that is in view. */
function useReading(id: string | undefined): void {
  useEffect(() => {
    function read(): void {
      if (!id || document.hidden) return;

      tests.update(id, ({ isUnread: _, ...test }) => test).catch(() => {});
    }

    read();
    document.addEventListener('visibilitychange', read);
    return () => document.removeEventListener('visibilitychange', read);
  }, [id]);
}
