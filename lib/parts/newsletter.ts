import { site } from "@/config/site";
import { forgetUnconfirmed, syncReader, unsubscribe } from "@/lib/newsletter";
import type { Part } from "./part";

export const newsletter = {
  name: "newsletter",
  isConfigured: () => site.growth.newsletter !== undefined,
  serverMessages: ["newsletter"],
  onSchedule: forgetUnconfirmed,
  jobs: { newsletter: syncReader },
  async onUserDeleted({ email, emailVerified }) {
    // Anybody can register an address that is not theirs.
    if (emailVerified) await unsubscribe(email);
  },
} satisfies Part;
