/** `cancelled`: a newer result, or the withdrawal of consent, came first. */
export const DELIVERY_STATES = ['queued', 'delivered', 'failed', 'cancelled'] as const;

export interface DeliveryTables {
  deliveries: {
    result_id: string;
    state: (typeof DELIVERY_STATES)[number];
    attempts: number;

    /** Set before an upload leaves and cleared by a definite answer, so that it outlives a crash. */
    in_doubt: 0 | 1;

    /** Why the last attempt failed. */
    fault: 'refused' | 'unavailable' | null;
    due_at: number;
  };
}

declare module '../../0-ground/context.ts' {
  interface CentreTables extends DeliveryTables {}
}
