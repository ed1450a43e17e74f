/** The message of an error and of its causes: a failed query, for one, keeps the reason in `cause`. */
export function explain(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  // A refused connection to `localhost` is one error per address, with no message of its own.
  const message =
    error.message || (error instanceof AggregateError ? error.errors.map(explain).join("\n") : error.name);
  const cause = error.cause === undefined ? "" : explain(error.cause);
  return message.includes(cause) ? message : `${message}\n${cause}`;
}

/** Runs a command. A failure prints its message, with the stack only when DEBUG is set, and exits non-zero. */
export async function runCommand(main: () => Promise<void>): Promise<void> {
  try {
    await main();
  } catch (error) {
    console.error(process.env.DEBUG ? error : explain(error));
    process.exitCode = 1;
  }
}
