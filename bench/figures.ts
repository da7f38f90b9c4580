/** The value that this share of all values lies below. */
export function percentile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length * share)] ?? Number.NaN;
}

export function median(values: number[]): number {
  return percentile(values, 0.5);
}

/** A dash stands for what could not be measured. */
export function figure(value: number, digits = 0): string {
  if (!Number.isFinite(value)) return '-';

  return value.toLocaleString('en', {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  });
}
