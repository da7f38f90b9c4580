import type { Sealed } from '#platform/encryption/keyring.ts';

/** Why staff have to get a result to a person themselves. */
export const TASK_KINDS = ['delivery-failed', 'mail-failed', 'consent-withdrawn'] as const;

/** How they did it. */
export const HANDOVERS = ['in-person', 'paper', 'phone', 'mail'] as const;

export interface Task {
  kind: (typeof TASK_KINDS)[number];
  handover?: (typeof HANDOVERS)[number];
}

export interface TaskTables {
  tasks: {
    id: string;
    test_id: string;
    sealed: Sealed<Task>;
    created_at: number;
    closed_at: number | null;
  };
}

declare module '../../0-ground/context.ts' {
  interface CentreTables extends TaskTables {}
}
