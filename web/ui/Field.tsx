import {
  type ComponentProps,
  type ReactElement,
  type ReactNode,
  useEffect,
  useId,
  useRef,
} from 'react';
import { useTexts } from './texts.ts';

export interface FieldProps<Value> {
  label: string;
  value: Value;
  onChange(value: Value): void;
  hint?: ReactNode;
  error?: string;
}

type Native<Tag extends 'input' | 'select' | 'textarea'> = Omit<
  ComponentProps<Tag>,
  'value' | 'onChange'
>;

/** Required unless it says `optional`. Text past `maxLength` is refused, where a browser cuts it. */
export function TextField(
  props: FieldProps<string> & Native<'input'> & { optional?: boolean },
): ReactElement {
  const { label, hint, error, optional, onChange, maxLength = Infinity, ...rest } = props;
  const t = useTexts('ui');
  const refusal = props.value.trim().length > maxLength ? t('tooLong', { most: maxLength }) : '';

  return (
    <Labelled {...{ label, hint, error, optional, refusal }}>
      {(control) => (
        <input
          autoComplete="off"
          dir={rest.value ? 'auto' : undefined}
          {...control}
          {...rest}
          onChange={(event) => onChange(event.target.value)}
        />
      )}
    </Labelled>
  );
}

/** For text of several lines. */
export function TextArea(props: FieldProps<string> & Native<'textarea'>): ReactElement {
  const { label, hint, error, onChange, ...rest } = props;

  return (
    <Labelled {...{ label, hint, error }}>
      {(control) => (
        <textarea
          rows={7}
          dir="auto"
          {...control}
          {...rest}
          onChange={({ target }) => onChange(target.value)}
        />
      )}
    </Labelled>
  );
}

interface SelectProps<Value> extends FieldProps<Value>, Native<'select'> {
  options: readonly { value: Value; label: string }[];
  optional?: boolean;
}

export function SelectField<Value extends string>(props: SelectProps<Value>): ReactElement {
  const { label, hint, error, optional, options, onChange, ...rest } = props;

  return (
    <Labelled {...{ label, hint, error, optional }}>
      {(control) => (
        <select {...control} {...rest} onChange={(event) => onChange(event.target.value as Value)}>
          {options.map((option) => (
            <option key={option.value} value={option.value}>
              {option.label}
            </option>
          ))}
        </select>
      )}
    </Labelled>
  );
}

interface LabelledProps extends Pick<FieldProps<unknown>, 'label' | 'hint' | 'error'> {
  optional?: boolean;

  /** Keeps the form from being sent. */
  refusal?: string;
  children(control: object): ReactElement;
}

function Labelled(props: LabelledProps): ReactElement {
  const { label, hint, error, optional, refusal = '', children } = props;
  const t = useTexts('ui');
  const id = useId();
  const field = useRef<HTMLDivElement>(null);
  const fault = refusal || error;
  const note = fault ?? hint;

  useEffect(() => {
    field.current?.querySelector('input')?.setCustomValidity(refusal);
  }, [refusal]);

  // The form's first faulty field takes the focus, also from inside a closed section.
  useEffect(() => {
    if (!error) return;

    field.current?.closest('details')?.setAttribute('open', '');
    field.current?.closest('form')?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
  }, [error]);

  return (
    <div className="field" ref={field}>
      <label htmlFor={id}>
        {label}
        {optional && <span className="muted small"> ({t('optional')})</span>}
      </label>
      {children({
        id,
        className: 'input',
        required: !optional,
        'aria-invalid': fault ? true : undefined,
        'aria-describedby': note ? `${id}-note` : undefined,
      })}
      {note && (
        <p id={`${id}-note`} className={fault ? 'field-error' : 'muted small'}>
          {note}
        </p>
      )}
    </div>
  );
}
