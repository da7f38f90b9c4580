/** Drawn in percent, so that they fill any width while their text keeps its size. */

import type { ReactElement } from 'react';
import type { Tone } from '#ui/tone.ts';
import { axisTop } from './scale.ts';
import './reporting.css';

export interface Bar {
  key: string;
  label: string;
  value: number;

  /** The value as people read it. */
  text: string;
}

/** A picture only: `summary` says what it shows, and the screen has its figures as a table. */
export function ColumnChart(props: {
  bars: Bar[];
  summary: string;
  tone: Tone;
  tick(value: number): string;
}): ReactElement {
  const { bars, summary, tone, tick } = props;
  const top = axisTop(Math.max(...bars.map(({ value }) => value)));
  const slot = 100 / bars.length;

  return (
    <div
      className="column-chart small muted digits"
      role="img"
      aria-label={summary}
      data-tone={tone}
    >
      <div className="column-chart-values">
        {[top, top / 2, 0].map((value) => (
          <span key={value}>{tick(value)}</span>
        ))}
      </div>

      <svg aria-hidden="true">
        {['0%', '50%', '100%'].map((y) => (
          <line key={y} x1="0" x2="100%" y1={y} y2={y} />
        ))}
        {bars.map(({ key, label, value, text }, index) => (
          <rect
            key={key}
            x={`${(index + 0.12) * slot}%`}
            width={`${0.76 * slot}%`}
            y={`${100 - (100 * value) / top}%`}
            height={`${(100 * value) / top}%`}
          >
            <title>{`${label}: ${text}`}</title>
          </rect>
        ))}
      </svg>

      <div className="column-chart-days">
        <span>{bars[0]?.label}</span>
        <span>{bars.at(-1)?.label}</span>
      </div>
    </div>
  );
}

/** A list that reads without its bars, the largest first. */
export function BarList({ bars }: { bars: Bar[] }): ReactElement {
  const sorted = bars.toSorted((a, b) => b.value - a.value);
  const most = sorted[0]?.value || 1;

  return (
    <ul className="plain-list stack bar-list" data-tone="brand">
      {sorted.map(({ key, label, value, text }) => (
        <li key={key}>
          <span>{label}</span> <strong className="digits">{text}</strong>
          <svg aria-hidden="true">
            <rect width={`${(100 * value) / most}%`} height="100%" rx="3" />
          </svg>
        </li>
      ))}
    </ul>
  );
}
