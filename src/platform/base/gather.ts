import { setImmediate } from 'node:timers/promises';

export const MOST_AT_ONCE = 64;

/**
 * Makes one piece of work of the calls that arrive in one turn of the event loop. All of them get
 * its outcome. The work starts after the last has come, so none is answered from an earlier state.
 */
export function gather<Input, Outcome>(
  work: (inputs: Input[]) => Promise<Outcome>,
): (input: Input) => Promise<Outcome> {
  let open: { inputs: Input[]; outcome: Promise<Outcome> } | undefined;

  async function start(inputs: Input[]): Promise<Outcome> {
    await setImmediate();
    if (open?.inputs === inputs) open = undefined;

    return work(inputs);
  }

  return (input) => {
    if (!open || open.inputs.length === MOST_AT_ONCE) {
      const inputs: Input[] = [];
      open = { inputs, outcome: start(inputs) };
    }

    open.inputs.push(input);
    return open.outcome;
  };
}
