/** Restoring adds what the phone lacks. It removes nothing, and replaces no result (A13). */

import type { Change } from '#app/0-storage/vault.ts';
import { MAX_CERTIFICATES } from '#app/2-records/holdings/stored-certificate.ts';
import { hasResult } from '#app/2-records/results/states.ts';
import { type Collections, NAMES, type Name } from './contents.ts';
import { BackupError } from './file.ts';

type Test = Collections['tests'][number];
type Certificate = Collections['certificates'][number];

interface Merge {
  /** What the phone holds, with what has been added so far. */
  held: Collections;
  changes: Change[];

  /** The id on this phone of each certificate. By its text, since a forgery can copy all else. */
  certificateIds: Map<string, string>;
}

const WITH_OWN_RULES: Name[] = ['tests', 'certificates', 'bin', 'registrations', 'diary-tests'];

export function mergeOf(onPhone: Collections, backup: Collections): Change[] {
  const held = structuredClone(onPhone);
  const certificateIds = new Map(certificatesIn(held).map(({ text, id }) => [text, id]));
  const merge: Merge = { held, changes: [], certificateIds };

  for (const certificate of backup.certificates) addCertificate(merge, certificate);
  for (const test of backup.tests) addTest(merge, pointedHere(merge, backup, test));
  for (const entry of backup.bin) addBinned(merge, entry);

  for (const begun of backup.registrations) {
    if (!testsIn(held).some(sameCodeAs(begun)) && !held.registrations.some(sameCodeAs(begun))) {
      add(merge, 'registrations', begun);
    }
  }

  // The phone may since have heard that a result was withdrawn, and notes its own tests itself.
  for (const noted of backup['diary-tests']) {
    if (!testsIn(onPhone).some(({ id }) => id === noted.id)) add(merge, 'diary-tests', noted);
  }

  for (const name of NAMES.filter((it) => !WITH_OWN_RULES.includes(it))) {
    for (const value of backup[name]) add(merge, name, value);
  }

  return merge.changes;
}

function add<Key extends Name>(merge: Merge, name: Key, value: Collections[Key][number]): void {
  const held: { id: string }[] = merge.held[name];
  if (held.some(({ id }) => id === value.id)) return;

  held.push(value);
  merge.changes.push({ collection: name, id: value.id, value });
}

function addCertificate(merge: Merge, certificate: Certificate): void {
  if (!claim(merge, certificate)) return;
  if (merge.held.certificates.length >= MAX_CERTIFICATES) throw new BackupError('full');

  add(merge, 'certificates', certificate);
}

/** False if the phone has the certificate, be it in the recycle bin. */
function claim({ certificateIds }: Merge, { text, id }: Certificate): boolean {
  if (certificateIds.has(text)) return false;

  certificateIds.set(text, id);
  return true;
}

/** The test, naming its certificate by the id that it has on this phone. */
function pointedHere({ certificateIds }: Merge, backup: Collections, test: Test): Test {
  const own = backup.certificates.find(({ id }) => id === test.certificate?.id);
  const id = own && certificateIds.get(own.text);

  return id ? { ...test, certificate: { step: 'received', id } } : test;
}

function addTest(merge: Merge, fromFile: Test): void {
  // Whether the server still has a say is for the server to tell, not for a file.
  const { isOnlyCopy: _, ...test } = fromFile;
  const twin = merge.held.tests.find(sameCodeAs(test));

  if (twin) fillIn(merge, twin, test);
  else if (!testsIn(merge.held).some(sameCodeAs(test))) add(merge, 'tests', test);
}

/** A phone that never got the result takes the file's. */
function fillIn({ changes }: Merge, twin: Test, test: Test): void {
  const { outcome, testedAt, wasRevised } = test;
  if (hasResult(twin) || twin.wasRevised || twin.wasEnded || !hasResult(test)) return;

  const value = { ...twin, outcome, testedAt, wasRevised };
  changes.push({ collection: 'tests', id: twin.id, value });
}

function addBinned(merge: Merge, entry: Collections['bin'][number]): void {
  const { test, certificate } = entry;
  const isNew = test
    ? !testsIn(merge.held).some(sameCodeAs(test))
    : certificate && claim(merge, certificate);

  if (isNew) add(merge, 'bin', entry);
}

function testsIn({ tests, bin }: Collections): Test[] {
  return [...tests, ...bin.flatMap(({ test }) => test ?? [])];
}

function certificatesIn({ certificates, bin }: Collections): Certificate[] {
  return [...certificates, ...bin.flatMap(({ certificate }) => certificate ?? [])];
}

function sameCodeAs({ fingerprint }: { fingerprint: string }) {
  return (other: { fingerprint: string }): boolean => other.fingerprint === fingerprint;
}
