/** Rewrites the parts of the docs that come from the code. */

import { readFileSync, writeFileSync } from 'node:fs';
import { settingsPage } from './settings-page.ts';

writeFileSync('docs/settings.md', settingsPage(readFileSync('docs/settings.md', 'utf8')));
