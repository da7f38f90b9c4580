import { type ComponentProps, type ReactElement, type ReactNode, useId } from 'react';

export interface Choice<Value> {
  value: Value;
  label: string;
  hint?: string;
}

interface GroupProps<Value> {
  label: string;
  options: readonly Choice<Value>[];
  inline?: boolean;
  error?: string;
}

/** Exactly one must be chosen. */
export function OneOf<const Value extends string>(
  props: GroupProps<Value> & {
    value: NoInfer<Value> | undefined;
    onChange(value: NoInfer<Value>): void;
  },
): ReactElement {
  const name = useId();

  return (
    <Group {...props}>
      {props.options.map((option) => (
        <Option
          key={option.value}
          {...option}
          type="radio"
          name={name}
          required
          checked={props.value === option.value}
          onChange={() => props.onChange(option.value)}
        />
      ))}
    </Group>
  );
}

export function AnyOf<Value extends string>(
  props: GroupProps<Value> & { value: Value[]; onChange(value: Value[]): void },
): ReactElement {
  const toggle = (toggled: Value, isOn: boolean): void => {
    const all = props.options.map((option) => option.value);

    props.onChange(all.filter((value) => (value === toggled ? isOn : props.value.includes(value))));
  };

  return (
    <Group {...props}>
      {props.options.map(({ value, ...option }) => (
        <Checkbox
          key={value}
          {...option}
          value={props.value.includes(value)}
          onChange={(isOn) => toggle(value, isOn)}
        />
      ))}
    </Group>
  );
}

interface CheckboxProps extends Choice<boolean> {
  onChange(value: boolean): void;
  required?: boolean;
}

export function Checkbox({ label, hint, required, value, onChange }: CheckboxProps): ReactElement {
  return (
    <Option
      {...{ label, hint, required }}
      type="checkbox"
      checked={value}
      onChange={(event) => onChange(event.target.checked)}
    />
  );
}

function Group({
  label,
  inline,
  error,
  children,
}: GroupProps<unknown> & { children: ReactNode }): ReactElement {
  return (
    <fieldset className="field">
      <legend>{label}</legend>
      <div className={inline ? 'options inline' : 'options'}>{children}</div>
      {error && <p className="field-error">{error}</p>}
    </fieldset>
  );
}

function Option({
  label,
  hint,
  ...input
}: Omit<Choice<unknown>, 'value'> & ComponentProps<'input'>): ReactElement {
  return (
    <label className="option">
      <input {...input} />
      <span>
        {label} {hint && <small>{hint}</small>}
      </span>
    </label>
  );
}
