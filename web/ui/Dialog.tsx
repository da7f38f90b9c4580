import { type ReactElement, type ReactNode, useEffect, useId, useRef } from 'react';
import { Button } from './Button.tsx';
import { Form } from './Form.tsx';
import { useTexts } from './texts.ts';
import type { Tone } from './tone.ts';

interface DialogProps {
  title: string;
  onClose(): void;

  /** Without it, the dialog can only be closed. */
  confirm?: { label: string; tone?: Tone; busy?: boolean; run(): void };
  children: ReactNode;
}

/** A modal dialog, open for as long as it is rendered. */
export function Dialog({ title, onClose, confirm, children }: DialogProps): ReactElement {
  const t = useTexts('ui');
  const titleId = useId();
  const dialog = useRef<HTMLDialogElement>(null);

  useEffect(() => {
    const opener = document.activeElement;
    if (!dialog.current?.open) dialog.current?.showModal();

    return () => {
      if (opener instanceof HTMLElement) opener.focus();
    };
  }, []);

  return (
    <dialog ref={dialog} className="dialog" aria-labelledby={titleId} onClose={onClose}>
      <Form onSubmit={confirm?.run ?? onClose}>
        <h2 id={titleId}>{title}</h2>
        {children}
        <div className="dialog-actions">
          <Button look="outlined" onClick={onClose}>
            {confirm ? t('cancel') : t('close')}
          </Button>
          {confirm && (
            <Button type="submit" tone={confirm.tone} busy={confirm.busy}>
              {confirm.label}
            </Button>
          )}
        </div>
      </Form>
    </dialog>
  );
}
