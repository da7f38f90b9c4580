import { createContext, type ReactElement, type ReactNode, use, useEffect, useState } from 'react';
import { Fault } from '#staff/0-requests/Fault.tsx';
import { recall, remember } from '#ui/preferences.ts';
import { DraftAuthor, keepDraftsFor } from './drafts.ts';
import { type Session, useSession } from './useSession.ts';

export type Role = Session['roles'][number];

/** Who is signed in, and at which site they are working. */
export interface Workplace {
  session: Session;
  site: Session['sites'][number];
  chooseSite(id: string): void;
  may(role: Role): boolean;
}

const WorkplaceContext = createContext<Workplace | null>(null);

export function WorkplaceProvider(props: {
  children(isSignedIn: boolean): ReactNode;
}): ReactElement | null {
  const { data: session, error } = useSession();
  const [siteId, setSiteId] = useState(() => recall('site'));

  const organisationId = session?.organisationId;

  // For the notice that this device shows before the next sign-in (C11).
  useEffect(() => {
    if (organisationId) remember('organisation', organisationId);
  }, [organisationId]);

  const account = session?.id;

  useEffect(() => {
    if (account) keepDraftsFor(account);
  }, [account]);

  if (session === undefined) return <Fault error={error} />;

  const site = session?.sites.find(({ id }) => id === siteId) ?? session?.sites[0];
  const chooseSite = (id: string): void => {
    remember('site', id);
    setSiteId(id);
  };

  const workplace =
    session && site
      ? { session, site, chooseSite, may: (role: Role) => session.roles.includes(role) }
      : null;

  return (
    <WorkplaceContext value={workplace}>
      <DraftAuthor value={account}>{props.children(workplace !== null)}</DraftAuthor>
    </WorkplaceContext>
  );
}

export function useIsSignedIn(): boolean {
  return use(WorkplaceContext) !== null;
}

/** For screens behind the sign-in. */
export function useWorkplace(): Workplace {
  const workplace = use(WorkplaceContext);
  if (!workplace) throw new Error('This screen belongs inside <SignedIn>.');

  return workplace;
}
