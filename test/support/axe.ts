import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import AxeBuilder from '@axe-core/playwright';

const builder = createRequire(import.meta.url).resolve('@axe-core/playwright');
const AXE = readFileSync(createRequire(builder).resolve('axe-core/axe.min.js'), 'utf8');

/** Each of axe's rules that the page breaks, with the elements that break it. */
export async function violationsOn(page) {
  await load(page.mainFrame());

  // A frame may go away meanwhile. Axe reports one that stays and does not answer.
  await Promise.allSettled(page.frames().map(load));

  // Given the source, the builder would load it anew twice in each run.
  const { violations } = await new AxeBuilder({ page, axeSource: ';' })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .analyze();

  return violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html).join(' ')}`);
}

async function load(frame) {
  if (!(await frame.evaluate(() => 'axe' in window))) await frame.evaluate(AXE);
}
