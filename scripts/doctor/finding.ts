export interface Finding {
  check: string;
  level: "ok" | "warning" | "failure";
  /** What is so, and unless that is fine, its cure. */
  text: string;
}

export type Verdict = Omit<Finding, "check">;

export const ok = (text: string): Verdict => ({ level: "ok", text });
export const warning = (text: string): Verdict => ({ level: "warning", text });
export const failure = (text: string): Verdict => ({ level: "failure", text });
