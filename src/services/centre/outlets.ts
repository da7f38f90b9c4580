import { bookingOutlet } from './2-record/bookings/outlet.ts';
import type { Outlet } from './2-record/test-record/events.ts';
import { deliveryOutlet } from './3-outlets/delivery/outlet.ts';
import { certificateOutlet } from './3-outlets/eu-certificates/outlet.ts';
import { printingOutlet } from './3-outlets/printing/outlet.ts';
import { reportingOutlet } from './3-outlets/reporting/outlet.ts';
import { resultPageOutlet } from './3-outlets/result-pages/outlet.ts';
import { taskOutlet } from './3-outlets/tasks/outlet.ts';
import { searchOutlet } from './4-office/search/outlet.ts';

/** Who reacts to what happens to a test, in this order and in the same transaction. */
export const OUTLETS: readonly Outlet[] = [
  searchOutlet,
  bookingOutlet,
  deliveryOutlet,
  certificateOutlet,
  resultPageOutlet,
  printingOutlet,
  reportingOutlet,

  // Last, since it judges by what the others have done.
  taskOutlet,
];
