const pending: (() => unknown)[] = [];

/** Has `action` run when the test file (Vitest) or the worker (Playwright) ends, the newest first. */
export function onCleanup(action: () => unknown): void {
  pending.push(action);
}

export async function cleanUp(): Promise<void> {
  const errors: unknown[] = [];
  for (const action of pending.splice(0).reverse()) {
    try {
      await action();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw new AggregateError(errors, 'Cleaning up failed');
}
