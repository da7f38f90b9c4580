import type { PartnerClient } from '#client/partner.ts';
import type { Clock } from '#platform/base/clock.ts';
import type { Log } from '#platform/base/log.ts';
import type { Queries } from '#platform/database/database.ts';
import type { Store } from '#platform/store.ts';
import type { CentreSettings } from './settings.ts';

/** Every folder adds the tables that it owns, and queries none of a higher floor. */
export interface CentreTables {
  /** `setup` is JSON, and holds nothing personal. */
  organisations: {
    id: string;
    name: string;
    lab_id: string;
    training: 0 | 1;
    setup: string;
    created_at: number;
  };
}

export type Db = Queries<CentreTables>;

/** Who runs the result server, and for how long it keeps a result. */
export interface Operator {
  name: string;
  resultDays: number;
}

/** What the centre needs from the installation around it. */
export interface CentrePorts {
  /** Where browsers find the installation. Known once its listeners are open. */
  urls(): { portal: string; public: string | undefined };
  operator: Operator;

  /** Whether the installation is for training, and with it every organisation in it (C14). */
  training: boolean;
}

export interface Centre extends Store<CentreTables>, CentrePorts {
  clock: Clock;
  log: Log;
  settings: CentreSettings;

  /** A client of the result and certificate servers. */
  connect(): Promise<PartnerClient>;

  /** Says that a queue has new work. */
  wake(): void;
}

/** The context that a row's value is sealed for. */
export function placeOf(table: keyof CentreTables, id: string, column = 'sealed'): string {
  return `${table}/${id}/${column}`;
}
