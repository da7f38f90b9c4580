import { expect, test } from 'vitest';
import { createProgram } from '#cli/program.ts';
import { createTestLink } from '#protocol/index.ts';
import { befund } from './support/command.ts';
import { scratchFolder } from './support/storage.ts';
import { hasVectors, readVectors } from './support/vectors.ts';

test('every command and flag explains itself', async () => {
  const all = (command) => [command, ...command.commands.flatMap(all)];

  for (const command of all(await createProgram())) {
    expect(command.description(), command.name()).toMatch(/\w+ \w+/);
    for (const { flags, description } of command.options)
      expect(description, flags).toMatch(/\w+ \w+/);
  }
});

test("link check prints a link's fields, or names the fault and exits 1", async () => {
  const link = createTestLink({ kind: 'rapid-pcr', appUrl: 'https://befund.example' });
  const [good, cut] = await Promise.all(
    [link.text, link.text.slice(0, -8)].map((text) => befund(['link', 'check', text])),
  );

  expect(JSON.parse(good.out)).toMatchObject({
    kind: 'rapid-pcr',
    fn: null,
    hash: link.id,
    dgc: false,
  });
  expect(cut).toMatchObject({ status: 1, out: '', err: expect.stringMatching(/^json: .*cut off/) });
});

test.skipIf(!hasVectors).each(['erika-personal', 'lab-pcr'])(
  'link check names the fields of %s as the vectors do',
  async (id) => {
    const { link, fields } = readVectors('rapid-test/links.json').cases.find(
      (vector) => vector.id === id,
    );

    expect(JSON.parse((await befund(['link', 'check', link])).out)).toEqual(fields);
  },
);

test('a command does not take a mistyped folder for a new installation', async () => {
  const { status, err } = await befund(['partner', 'list'], {
    storage: { dataFolder: scratchFolder() },
  });

  expect([status, err]).toEqual([1, expect.stringContaining('holds no installation')]);
});

test('the list of settings hides secrets', async () => {
  const storage = {
    dataFolder: scratchFolder(),
    database: 'postgres://user:hunter2@db.example/befund',
  };
  const { out } = await befund(['settings'], { storage });

  expect(out).toContain('database = (secret)');
  expect(out).not.toContain('hunter2');
});
