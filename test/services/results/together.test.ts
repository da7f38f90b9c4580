import { expect, test } from 'vitest';
import { RESULT_CALLS } from '#installation/remote/results.ts';
import { sha } from '#protocol/lib/sha.ts';
import { acceptUploads } from '#services/results/uploads.ts';
import { startNetwork } from '../../support/network.ts';

/** Calls the store itself: only so do uploads arrive in one turn for certain. */
async function setUp() {
  const { installation, clock } = await startNetwork();
  const { results, stores, settings } = installation;
  const store = acceptUploads({ ...stores.get('results'), clock, settings: settings.results });

  const upload = (partnerId, labId, outcome, ...names) => {
    const entries = names.map((name) => ({ id: sha(name), outcome }));

    return store({ partnerId, labId, kind: 'antigen', entries }).then(
      () => 'stored',
      (error) => error.code,
    );
  };

  const read = async (name) => {
    const { result, labId } = await results.resultForApp(sha(sha(name)));

    return [result.outcome, labId].join(' ').trim();
  };

  return { results, upload, read: (...names) => Promise.all(names.map(read)) };
}

test('uploads and reads that arrive together each keep their own result and lab id', async () => {
  const { upload, read } = await setUp();

  await Promise.all([
    upload('nord', 'n', 'negative', 'a', 'b'),
    upload('süd', 's', 'positive', 'c'),
    upload('nord', undefined, 'invalid', 'd'),
  ]);

  expect(await read('d', 'unknown', 'c', 'a', 'b', 'c')).toEqual([
    'invalid',
    'pending',
    'positive s',
    'negative n',
    'negative n',
    'positive s',
  ]);
});

test('a refused upload takes none with it that arrived together, and leaves nothing', async () => {
  const { results, upload, read } = await setUp();
  await upload('nord', 'n', 'negative', 'a');

  const answers = await Promise.all([
    upload('nord', 'n', 'negative', 'b'),
    upload('süd', 's', 'positive', 'c', 'a'),
    upload('süd', 'n', 'positive', 'd'),
    upload('süd', 's', 'positive', 'e'),
  ]);

  expect(answers).toEqual(['stored', 'foreign-result', 'foreign-lab-id', 'stored']);
  expect(await read('a', 'b', 'c', 'd', 'e')).toEqual([
    'negative n',
    'negative n',
    'pending',
    'pending',
    'positive s',
  ]);
  expect(await results.corrections.pending(10)).toEqual([]);
});

test('of two partners that send one new test or lab id at once, one gets it', async () => {
  const { upload } = await setUp();
  const both = async (...uploads) => (await Promise.all(uploads)).sort();

  expect(
    await both(upload('nord', 'n', 'negative', 'a'), upload('süd', 's', 'positive', 'a')),
  ).toEqual(['foreign-result', 'stored']);

  expect(
    await both(upload('nord', 'new', 'negative', 'b'), upload('süd', 'new', 'positive', 'c')),
  ).toEqual(['foreign-lab-id', 'stored']);
});

test('only the overwriting upload is a correction, and another process learns all of it', async () => {
  const { results, upload } = await setUp();
  await upload('nord', 'n', 'negative', 'a');
  await Promise.all([upload('nord', 'n', 'positive', 'b'), upload('nord', 'n', 'positive', 'a')]);

  const pending = await results.corrections.pending(10);

  expect(pending).toMatchObject([{ key: sha(sha('a')), voidedAt: expect.any(Number) }]);
  expect(RESULT_CALLS.corrections.output.parse(pending)).toEqual(pending);
});
