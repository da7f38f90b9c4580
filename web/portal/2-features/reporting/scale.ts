/** The top of an axis: a round number at or above `most`, whose half is round too. */
export function axisTop(most: number): number {
  if (most <= 2) return 2;

  const power = 10 ** Math.floor(Math.log10(most));
  const steps = power === 1 ? [4, 6, 8, 10] : [1, 1.2, 1.6, 2, 3, 4, 5, 6, 8, 10];

  return steps.map((step) => Math.round(step * power)).find((top) => top >= most) ?? 10 * power;
}
