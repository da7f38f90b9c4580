import { BaseSequencer, type TestSpecification } from 'vitest/node';

/** Short files that run long. Without an earlier run to go by, Vitest would start them last. */
const SLOW = /(faults\/.*|command\/.*|commands?|processes|engines|thousand-phones)\.test\.ts$/;

/** Keeps a core from idling at the end. A project's files stay together, as they share workers. */
export class SlowFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const isSlow = ({ moduleId }: TestSpecification): number => Number(SLOW.test(moduleId));

    return (await super.sort(files)).toSorted(
      (a, b) => a.project.name.localeCompare(b.project.name) || isSlow(b) - isSlow(a),
    );
  }
}
