/** Something a founder has to change. Each line of the message names a value and its cure. */
export class ConfigError extends Error {
  override readonly name = "ConfigError";

  constructor(problems: readonly string[]) {
    super(["The configuration needs a fix:", ...problems.map((problem) => `  - ${problem}`)].join("\n"));
  }
}

/** A feature was used whose key is absent. Only that feature fails; the app runs on. */
export class MissingSettingError extends Error {
  override readonly name = "MissingSettingError";

  constructor(readonly variable: string) {
    super(`${variable} is not set. Add it to .env.local, or to your host's environment variables.`);
  }
}
