import { type ReactElement, useState } from 'react';
import { clock } from '#app/1-basics/time/clock.ts';
import { fromLocalMinute, toLocalMinute } from '#app/1-basics/time/local-time.ts';
import { Checkbox } from '#ui/Choices.tsx';
import { TextField } from '#ui/Field.tsx';
import { Message } from '#ui/Message.tsx';
import { useTexts } from '#ui/texts.ts';
import { useFields } from '#ui/useFields.ts';
import { SavingDialog } from '../controls/SavingDialog.tsx';
import { faultOfTimes, type TimesFault, withTimes } from '../records/stays.ts';
import { checkIns, type StoredCheckIn } from '../records/stored-check-in.ts';

interface EditCheckInProps {
  checkIn: StoredCheckIn;
  all: StoredCheckIn[];
  onClose(): void;
}

export function EditCheckIn({ checkIn, all, onClose }: EditCheckInProps): ReactElement {
  const t = useTexts('app.checkIns');
  const [fault, setFault] = useState<TimesFault>();
  const { values, bind } = useFields({
    start: toLocalMinute(checkIn.start),
    end: toLocalMinute(checkIn.end),
    inDiary: checkIn.inDiary,
  });

  // A field that was not touched keeps its seconds.
  const timeOf = (name: 'start' | 'end'): number =>
    values[name] === toLocalMinute(checkIn[name]) ? checkIn[name] : fromLocalMinute(values[name]);
  const times = { start: timeOf('start'), end: timeOf('end') };

  function check(): boolean {
    const others = all.filter(
      ({ id, locationId }) => id !== checkIn.id && locationId === checkIn.locationId,
    );
    const found = faultOfTimes(times, others, clock.now());

    setFault(found);
    return !found;
  }

  const save = (): Promise<void> =>
    checkIns.update(checkIn.id, (current) => ({
      ...withTimes(current, times),
      inDiary: values.inDiary,
    }));

  return (
    <SavingDialog title={t('edit')} confirm={t('save')} {...{ check, save, onClose }}>
      <TextField label={t('arrived')} type="datetime-local" {...bind('start')} />
      <TextField label={t('left')} type="datetime-local" {...bind('end')} />
      <Checkbox label={t('inDiary')} {...bind('inDiary')} />
      {fault && <Message tone="bad">{t(`faults.${fault}`)}</Message>}
    </SavingDialog>
  );
}
