import type { PartnerClient } from '#client/partner.ts';
import type { Clock } from '#platform/base/clock.ts';
import type { Log } from '#platform/base/log.ts';
import type { Queries } from '#platform/database/database.ts';
import type { Store } from '#platform/store.ts';
import type { KitTables } from '../1-setup/kits/catalogue.ts';
import type { OrganisationTables } from '../1-setup/organisations/tables.ts';
import type { StaffTables } from '../1-setup/staff/tables.ts';
import type { WordingTables } from '../1-setup/wording/tables.ts';
import type { BookingTables } from '../2-record/bookings/tables.ts';
import type { TestTables } from '../2-record/test-record/tables.ts';
import type { DeliveryTables } from '../3-outlets/delivery/tables.ts';
import type { CertificateTables } from '../3-outlets/eu-certificates/records.ts';
import type { ReportingTables } from '../3-outlets/reporting/tables.ts';
import type { ResultPageTables } from '../3-outlets/result-pages/tables.ts';
import type { TaskTables } from '../3-outlets/tasks/tables.ts';
import type { SearchTables } from '../4-office/search/terms.ts';
import type { InputLogTables } from './log/tables.ts';
import type { MailTables } from './mail/tables.ts';
import type { RateLimitTables } from './rate-limits/limits.ts';
import type { CentreSettings } from './settings.ts';

export type CentreTables = OrganisationTables &
  StaffTables &
  InputLogTables &
  MailTables &
  WordingTables &
  TestTables &
  DeliveryTables &
  TaskTables &
  KitTables &
  BookingTables &
  SearchTables &
  ResultPageTables &
  CertificateTables &
  ReportingTables &
  RateLimitTables;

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

  /** Whether the training organisation can be used. */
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
