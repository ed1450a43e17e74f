/** Another site's script. The pieces of code are JavaScript that runs in the page. */
export interface Tag {
  src: string;
  attributes?: Readonly<Record<string, string>>;
  /** Runs before the script is asked for. */
  before?: string;
  /** Runs once it has loaded. */
  after?: string;
  /** Reports one event, from the variables `name` and `props`. */
  track?: string;
  /** Whether it keeps anything in the browser. If so, it waits for consent. */
  cookies: boolean;
  /** Waits until the page has nothing else to do. */
  idle?: boolean;
  /** Where it loads from and talks to besides `src`, for the content security policy. */
  hosts?: readonly string[];
}

/** A value as JavaScript that cannot close the script element around it. */
export function literal(value: unknown): string {
  return JSON.stringify(value).replaceAll("<", "\\u003c");
}
