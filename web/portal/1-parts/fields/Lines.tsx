import './lines.css';
import { Plus, X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { Button } from '#ui/Button.tsx';

interface LinesProps<Line> {
  value: Line[];
  onChange(lines: Line[]): void;
  add: { label: string; make(): Line };

  /** Without it, lines cannot be removed. */
  removeLabel?(number: number): string;
  children(line: Line, change: (changed: Line) => void, index: number): ReactNode;
}

/** A list in a form, to which lines can be added. */
export function Lines<Line>({
  value,
  onChange,
  add,
  removeLabel,
  children,
}: LinesProps<Line>): ReactElement {
  return (
    <div className="stack">
      {value.map((line, index) => (
        <div key={index} className="line-of-fields">
          <div className="columns">
            {children(line, (changed) => onChange(value.with(index, changed)), index)}
          </div>
          {removeLabel && (
            <Button
              look="quiet"
              tone="neutral"
              icon={X}
              aria-label={removeLabel(index + 1)}
              onClick={() => onChange(value.toSpliced(index, 1))}
            />
          )}
        </div>
      ))}
      <div>
        <Button look="outlined" icon={Plus} onClick={() => onChange([...value, add.make()])}>
          {add.label}
        </Button>
      </div>
    </div>
  );
}
