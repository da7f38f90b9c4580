import { useState } from 'react';

export interface Fields<Values> {
  values: Values;
  change(changes: Partial<Values>): void;

  /** The `value` and `onChange` of one field. */
  bind<Name extends keyof Values>(
    name: Name,
  ): { value: Values[Name]; onChange(value: Values[Name]): void };
}

/** The state of a form. */
export function useFields<Values extends object>(initial: Values): Fields<Values> {
  const [values, setValues] = useState(initial);

  return {
    values,
    change: (changes) => setValues((current) => ({ ...current, ...changes })),
    bind: (name) => ({
      value: values[name],
      onChange: (value) => setValues((current) => ({ ...current, [name]: value })),
    }),
  };
}
