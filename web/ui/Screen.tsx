import { type ReactElement, type ReactNode, useEffect, useRef } from 'react';
import { LinkButton } from './Button.tsx';
import { useTexts } from './texts.ts';

interface ScreenProps {
  title: string;

  /** For the tab and the browser's history, where the title would name a person or a result. */
  tabTitle?: string;
  lead?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

/** A page with its heading, which takes the focus so that screen readers notice the change. */
export function Screen({
  title,
  tabTitle = title,
  lead,
  actions,
  children,
}: ScreenProps): ReactElement {
  const heading = useRef<HTMLHeadingElement>(null);

  useEffect(() => {
    document.title = `${tabTitle} · Befund`;
  }, [tabTitle]);

  useEffect(() => {
    scrollTo(0, 0);

    const hasOwnFocus = heading.current?.closest('main')?.contains(document.activeElement);
    if (!hasOwnFocus) heading.current?.focus({ preventScroll: true });
  }, []);

  return (
    <div className="stack loose">
      <div className="row apart">
        <div className="stack tight">
          <h1 ref={heading} tabIndex={-1}>
            {title}
          </h1>
          {lead && <p className="muted">{lead}</p>}
        </div>
        {actions && <div className="row">{actions}</div>}
      </div>
      {children}
    </div>
  );
}

export function NotFoundScreen(): ReactElement {
  const t = useTexts('ui');

  return (
    <Screen title={t('notFound')}>
      <div>
        <LinkButton to="/">{t('home')}</LinkButton>
      </div>
    </Screen>
  );
}
