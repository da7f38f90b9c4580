import type { ReactElement } from 'react';
import './reporting.css';

export function KeyFigures({
  figures,
}: {
  figures: [label: string, value: string][];
}): ReactElement {
  return (
    <dl className="key-figures">
      {figures.map(([label, value]) => (
        <div key={label} className="card">
          <dt className="muted small">{label}</dt>
          <dd className="digits">{value}</dd>
        </div>
      ))}
    </dl>
  );
}
