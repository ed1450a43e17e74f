export interface Command {
  /** What follows the command's name. */
  usage: string;
  summary: string;
  run(args: string[]): Promise<void>;
}

export function printJson(value: unknown): void {
  console.log(JSON.stringify(value, null, 2));
}
