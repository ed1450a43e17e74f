import type { ReactNode } from "react";
import { turnstileWidget } from "@/config/turnstile";
import { ChallengeWidget } from "./challenge-widget";

/** The check for bots, which a server component puts inside a form. Without Turnstile's keys it renders nothing. */
export function Challenge(): ReactNode {
  const widget = turnstileWidget();
  return widget && <ChallengeWidget {...widget} />;
}
