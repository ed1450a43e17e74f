import type { Locale } from "@/config/site";

/** What a mail says, as plain text. `template.tsx` gives it its look, and escapes all of it. */
export interface Letter {
  subject: string;
  paragraphs: string[];
  /** Shown as a table, each row a label and a value. */
  facts?: [string, string][];
  action?: { label: string; url: string };
}

export interface Mail extends Letter {
  to: string;
  /** The support address, unless given. */
  replyTo?: string;
  locale: Locale;
}

/** A mail as a transport takes it. */
export interface Message {
  /** The same on every attempt to send this mail. */
  id: string;
  from: string;
  replyTo: string;
  to: string;
  subject: string;
  html: string;
  text: string;
}
