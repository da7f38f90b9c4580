/** The types of the hotline's answers. Its page imports these, and nothing else of this service. */

import type { z } from 'zod';
import type { installation, invitation, issued, session } from './schemas.ts';

export type Installation = z.output<typeof installation>;
export type Invitation = z.output<typeof invitation>;
export type Session = z.output<typeof session>;
export type Issued = z.output<typeof issued>;
