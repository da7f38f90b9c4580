import { CircleCheckBig, Phone } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Answered, Fault } from '#staff/0-requests/Fault.tsx';
import { Button, LinkButton } from '#ui/Button.tsx';
import { OneOf } from '#ui/Choices.tsx';
import { Dialog } from '#ui/Dialog.tsx';
import { Empty } from '#ui/Message.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { useChange } from '../../0-ground/api/queries.ts';
import { OutcomeBadge, ReachBadge } from '../../1-parts/record/badges.tsx';
import { Difference, Resend } from '../../1-parts/record/Difference.tsx';
import { TestLine } from '../../1-parts/record/TestLine.tsx';
import { type Task, useTasks } from './useTasks.ts';

const HANDOVERS = ['in-person', 'paper', 'phone', 'mail'] as const;

export function TasksScreen(): ReactElement {
  const t = useTexts('portal.tasks');
  const [closing, setClosing] = useState<Task>();

  return (
    <Screen title={t('title')} lead={t('lead')}>
      <Answered query={useTasks()}>
        {(tasks) =>
          tasks.length === 0 ? (
            <Empty icon={CircleCheckBig}>{t('none')}</Empty>
          ) : (
            <ul className="plain-list entries">
              {tasks.map((task) => (
                <TaskEntry key={task.id} task={task} onDone={() => setClosing(task)} />
              ))}
            </ul>
          )
        }
      </Answered>
      {closing && <CloseTask task={closing} onClose={() => setClosing(undefined)} />}
    </Screen>
  );
}

function TaskEntry({ task, onDone }: { task: Task; onDone(): void }): ReactElement {
  const t = useTexts('portal.tasks');
  const { test, phone } = task;

  // While it is open which result is right, the next step is to look, and not to tell anyone.
  const isInDoubt = task.kind === 'differs';

  return (
    <li className="entry">
      <div className="stack tight">
        <div className="row">
          <TestLine test={test} withDay />
          {test.latest && <OutcomeBadge outcome={test.latest.outcome} />}
          <ReachBadge test={test} />
        </div>
        {test.reach.onServer ? <Difference test={test} /> : <p>{t(`kinds.${task.kind}`)}</p>}
        {!phone && <p className="muted small">{t('noPhone')}</p>}
      </div>

      <div className="row">
        {phone && (
          <a className="button outlined" data-tone="brand" href={`tel:${dialled(phone)}`}>
            <Phone size={20} aria-hidden />
            {phone}
          </a>
        )}
        <Resend test={test} />
        <LinkButton to={`/tests/${test.id}`} look={isInDoubt ? 'filled' : 'outlined'}>
          {t('openTest')}
        </LinkButton>
        <Button look={isInDoubt ? 'outlined' : 'filled'} onClick={onDone}>
          {t('done')}
        </Button>
      </div>
    </li>
  );
}

/** The zero of +49 (0) 451 is not dialled. */
function dialled(phone: string): string {
  return phone.replace(/^(\+\d+\s*)\(0\)/, '$1').replace(/[^\d+]/g, '');
}

function CloseTask({ task, onClose }: { task: Task; onClose(): void }): ReactElement {
  const t = useTexts('portal.tasks');
  const [handover, setHandover] = useState<(typeof HANDOVERS)[number]>();
  const close = useChange('POST /api/tasks/:id/close', { doneIf: ['task-closed'] });
  const options = HANDOVERS.map((value) => ({ value, label: t(`handovers.${value}`) }));

  const run = (): void => {
    if (handover)
      close.mutate({ params: { id: task.id }, body: { handover } }, { onSuccess: onClose });
  };

  return (
    <Dialog
      title={t('done')}
      onClose={onClose}
      confirm={{ label: t('closeTask'), busy: close.isPending, run }}
    >
      <TestLine test={task.test} />
      <OneOf label={t('how')} options={options} value={handover} onChange={setHandover} />
      <Fault error={close.error} wordings="portal.tasks.faults" />
    </Dialog>
  );
}
