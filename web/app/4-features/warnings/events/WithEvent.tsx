import type { ReactElement } from 'react';
import { useParams } from 'react-router';
import { useCollection } from '#app/0-storage/collection.ts';
import { type EventCode, readEventCode } from '#protocol/check-ins/index.ts';
import { NotFoundScreen } from '#ui/Screen.tsx';
import { Unloaded } from '../controls/Unloaded.tsx';
import { events } from './stored-event.ts';

export interface OwnEvent {
  id: string;
  code: EventCode;
}

/** Shows a screen for the event that the address names. */
export function WithEvent(props: { show(event: OwnEvent): ReactElement }): ReactElement {
  const { id } = useParams();
  const { data, isError } = useCollection(events);
  if (!data) return <Unloaded isError={isError} />;

  const event = data.find((candidate) => candidate.id === id);

  return event ? <props.show id={event.id} code={readEventCode(event.link)} /> : <NotFoundScreen />;
}
