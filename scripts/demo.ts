import { randomBytes } from "node:crypto";
import { parseArgs } from "node:util";
import { eq, like, ne } from "drizzle-orm";
import { closeDatabase, db } from "@/db";
import { payments, users } from "@/db/schema";
import { getAuth } from "@/lib/auth";
import { defaultProvider, modeOf } from "@/payment";
import { progress } from "./billing/command";
import { DAYS, playDemo, type Simulate } from "./demo/play";
import { runningDev } from "./lib/dev-state";
import { loadEnv } from "./lib/load-env";
import { runCommand } from "./lib/run-command";

const HELP = `Usage: npm run demo

While \`npm run dev\` runs, plays ${DAYS} days of business through the simulator and the real webhooks, and prints an admin's
login. The simulated clock ends up that far ahead.`;
const ADMIN = "admin@demo.example";

function simulatorAt(url: string): Simulate {
  return async (command, input) =>
    (await fetch(`${url}/control/${command}`, { method: "POST", body: JSON.stringify(input) })).ok;
}

async function demo(): Promise<void> {
  const dev = runningDev();
  if (process.env.NODE_ENV === "production") throw new Error("The demo is for development, and this is production.");
  if (!dev) throw new Error("Start `npm run dev` first, and run this in another terminal.");
  if (
    !dev.env.DATABASE_URL ||
    process.env.DATABASE_URL !== dev.env.DATABASE_URL ||
    (await db.$count(payments, ne(payments.mode, "local"))) > 0
  )
    throw new Error(
      "The demo only fills the embedded database, and only while all its payments are simulated. Unset DATABASE_URL.",
    );
  if (modeOf(defaultProvider()) !== "local" || !dev.env.RESEND_API_URL)
    throw new Error("The demo needs the simulator. Take the payment and mail keys out of .env.local.");

  if ((await db.$count(users, like(users.email, "customer%@demo.example"))) === 0)
    await playDemo(simulatorAt(dev.simulatorUrl), (day) => progress(`Day ${day} of ${DAYS}`));
  progress("");
  const password = randomBytes(9).toString("base64url");
  await db.delete(users).where(eq(users.email, ADMIN));
  await getAuth().api.signUpEmail({ body: { name: "Demo admin", email: ADMIN, password } });
  await db.update(users).set({ role: "admin", emailVerified: true }).where(eq(users.email, ADMIN));
  console.log(`Open ${dev.appUrl}/admin\n  Email     ${ADMIN}\n  Password  ${password}`);
}

await runCommand(async () => {
  if (parseArgs({ options: { help: { type: "boolean", short: "h" } } }).values.help) return console.log(HELP);
  loadEnv();
  await demo().finally(closeDatabase);
});
