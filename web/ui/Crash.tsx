import { Component, type ReactElement, type ReactNode } from 'react';
import { Button } from './Button.tsx';
import { useTexts } from './texts.ts';

/** Offers a reload instead of a blank page, as when an update has replaced a script. */
export class Crash extends Component<{ children: ReactNode }, { crashed: boolean }> {
  override state = { crashed: false };

  static getDerivedStateFromError(): { crashed: boolean } {
    return { crashed: true };
  }

  override render(): ReactNode {
    return this.state.crashed ? <Apology /> : this.props.children;
  }
}

function Apology(): ReactElement {
  const t = useTexts('ui');

  return (
    <main className="empty">
      <h1>{t('crashed')}</h1>
      <Button onClick={() => location.reload()}>{t('reload')}</Button>
    </main>
  );
}
