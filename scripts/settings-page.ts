import { CATALOGUE } from '#installation/configuration/settings.ts';
import type { Setting } from '#platform/settings/catalogue.ts';

const HEAD = ['Setting', 'Default', 'Meaning'];
const MARK = '<!-- "npm run docs" writes the rest of this page from the code. -->';

/** The settings page, with its tables made anew. */
export function settingsPage(page: string): string {
  const groupOf = ({ name }: Setting): string =>
    name.includes('.') ? `${name.split('.')[0]}` : 'General';

  const tables = [...new Set(CATALOGUE.map(groupOf))].map((group) => {
    const rows = CATALOGUE.filter((setting) => groupOf(setting) === group).map(toRow);

    return `## ${group}\n\n${toTable(rows)}`;
  });

  return `${[page.split(MARK)[0] + MARK, ...tables].join('\n\n')}\n`;
}

function toRow({ name, defaultValue, description, isSecret }: Setting): string[] {
  const shown = defaultValue === undefined ? '' : `\`${defaultValue}\``;

  return [`\`${name}\``, shown, `${description}${isSecret ? ' Secret.' : ''}`];
}

/** Aligned as the formatter would, so that it leaves the page alone. */
function toTable(rows: string[][]): string {
  const widths = HEAD.map((title, column) =>
    Math.max(title.length, ...rows.map((row) => row[column]?.length ?? 0)),
  );

  return [HEAD, widths.map((width) => '-'.repeat(width)), ...rows]
    .map((row) => `| ${widths.map((width, column) => row[column]?.padEnd(width)).join(' | ')} |`)
    .join('\n');
}
