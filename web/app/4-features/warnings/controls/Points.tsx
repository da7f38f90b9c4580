import type { ReactElement } from 'react';

export function Points({ points }: { points: string[] }): ReactElement {
  return (
    <ul className="points">
      {points.map((point) => (
        <li key={point}>{point}</li>
      ))}
    </ul>
  );
}
