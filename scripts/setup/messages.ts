import { type Draft, editJson } from "./draft";
import { matches } from "./match";

export interface Messages {
  [key: string]: string | Messages;
}

export function messageFiles(draft: Draft): string[] {
  return draft.files().filter((file) => matches(file, ["messages/*.json"]));
}

export const tagOf = (file: string): string => file.slice("messages/".length, -".json".length);

/** Deletes a dotted key, and each group that it leaves empty. */
function forget(messages: Messages, [key = "", ...rest]: string[]): void {
  const group = messages[key];
  if (rest.length === 0) delete messages[key];
  else if (typeof group === "object" && Object.keys(group).length > 0) {
    forget(group, rest);
    if (Object.keys(group).length === 0) delete messages[key];
  }
}

export function dropMessages(draft: Draft, keys: readonly string[]): void {
  for (const file of messageFiles(draft)) {
    editJson<Messages>(draft, file, (messages) => {
      for (const key of keys) forget(messages, key.split("."));
    });
  }
}
