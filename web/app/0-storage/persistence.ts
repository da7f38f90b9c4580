let asking: Promise<boolean> | undefined;

/** Asks the browser not to clear the app's data to make room. Not every browser can be asked. */
export function askToPersist(): Promise<boolean> {
  asking = answerOf(() => navigator.storage?.persist?.());

  return asking;
}

/** Waits for the answer, if the browser is being asked. */
export async function isPersistent(): Promise<boolean> {
  return (await asking) || answerOf(() => navigator.storage?.persisted?.());
}

async function answerOf(ask: () => Promise<boolean> | undefined): Promise<boolean> {
  return (await ask()?.catch(() => false)) ?? false;
}
