import "server-only";
import { hash } from "node:crypto";
import { asc, inArray } from "drizzle-orm";
import { isPreview, onceInProduction } from "@/config/env";
import { catalog } from "@/config/plans";
import { site } from "@/config/site";
import { db, type Executor } from "@/db";
import { catalogEditions as editions } from "@/db/schema";
import { statement } from "@/db/statement";
import { now } from "../model/clock";
import type { Edition } from "../model/edition";

type Content = Omit<Edition, "since">;

const selectList = statement((db) =>
  db.select({ since: editions.since, hash: editions.hash }).from(editions).orderBy(asc(editions.position)),
);

/** By their hash, so never stale. */
const contents = new Map<string, Content>();

const ownEdition = onceInProduction(() => {
  const text = JSON.stringify({ catalog, reversals: site.billing.reversals });
  const own = hash("sha256", text, "base64url");
  if (!contents.has(own)) contents.set(own, JSON.parse(text));
  return { hash: own, wasRecorded: false };
});

export function presentEdition(): Edition {
  // Providers date a payment in whole seconds.
  return { catalog, reversals: site.billing.reversals, since: new Date(Math.floor(+now() / 1000) * 1000) };
}

/** Every edition of the config, oldest first and ending with this process's own, which it records if that is new. */
export async function readEditions(executor: Executor): Promise<Edition[]> {
  const own = ownEdition();
  const list = await selectList(executor, {});
  const last = list.at(-1);
  if (last?.hash !== own.hash || last.since > now()) {
    const row = { hash: own.hash, since: presentEdition().since };
    // Once, or two releases that run side by side would take turns. A preview may share production's database.
    if (!own.wasRecorded && !isPreview())
      await executor.insert(editions).values({ ...row, content: { catalog, reversals: site.billing.reversals } });
    list.push(row);
  } else own.wasRecorded = true;

  const unknown = list.map(({ hash }) => hash).filter((hash) => !contents.has(hash));
  if (unknown.length > 0) {
    for (const { hash, content } of await executor.select().from(editions).where(inArray(editions.hash, unknown)))
      contents.set(hash, content as Content);
  }
  return list.flatMap(({ since, hash }) => {
    const content = contents.get(hash);
    return content ? { ...content, since } : [];
  });
}

/** For a database from before editions were kept: its rows get their terms from the config that it is upgraded with. */
export async function keepFirstEdition(): Promise<void> {
  if ((await db.$count(editions)) === 0) await readEditions(db);
}
