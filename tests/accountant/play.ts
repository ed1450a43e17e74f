import { sql } from "drizzle-orm";
import { planSlugs, priceSlugs } from "@/config/catalog";
import { catalog } from "@/config/plans";
import { site } from "@/config/site";
import { db } from "@/db";
import { createDiscount, publishCatalog, receiveWebhook, runDueWork } from "@/payment";
import { stockSimulator } from "@/scripts/lib/stock";
import { parseDuration } from "@/simulator/engine/time";
import { startWorld } from "../support/world";
import { describe } from "./history";
import { CODES, createShelf, edited } from "./offers";
import { createPerson } from "./person";
import { DAY } from "./worth";

const AT_ONCE = 4;

/** As if the founder had saved config/plans.ts and config/site.ts, and restarted the app. */
function configure(offer) {
  const copy = structuredClone(offer);
  Object.assign(catalog, copy.catalog);
  site.billing.reversals = copy.reversals;
  planSlugs.splice(0, Infinity, ...Object.keys(catalog.plans));
  priceSlugs.splice(0, Infinity, ...Object.keys(catalog.prices));
}

/** Deleting is many times quicker than truncating tables this small. */
function emptyDatabase() {
  return db.execute(sql`do $$ declare name text; begin
    set local session_replication_role = replica;
    for name in select tablename from pg_tables where schemaname = 'public' loop
      execute format('delete from %I', name);
    end loop;
  end $$`);
}

/** Plays each script's steps between the events that they share. It gives the people, each with their faults. */
export async function play(provider, { start, offer: wanted, events }, scripts) {
  const offer = structuredClone(wanted);
  // Creem sells in dollars and euros alone.
  if (provider === "creem" && offer.catalog.currency === "JPY") offer.catalog.currency = "USD";
  const original = { catalog: { ...catalog }, reversals: site.billing.reversals };
  let world = null;
  try {
    await emptyDatabase();
    configure(offer);
    world = await startWorld(provider, new Date(start));
    return await playIn(world, offer, events, scripts);
  } finally {
    configure(original);
    await world?.close();
  }
}

async function playIn(world, offer, events, scripts) {
  const { provider, simulator } = world;
  const shelf = createShelf();
  const publish = async (next) => {
    configure(next);
    shelf.add(next, await publishCatalog({ provider, apply: true, byHand: stockSimulator(provider) }));
  };
  // Straight to the route's handler, which saves time.
  world.deliverTo = async (email) => {
    for (const delivery of world.take(email)) {
      const request = new Request(world.url, { method: "POST", headers: delivery.headers(), body: delivery.body });
      const { status } = await receiveWebhook(provider, request);
      if (status !== 200) throw new Error(`${delivery.type} was answered with ${status}.`);
    }
  };
  await publish(offer);
  for (const [code, terms] of Object.entries(CODES)) await createDiscount({ code, ...terms });
  const people = scripts.map(() => createPerson(world, shelf));

  async function wait(duration) {
    const end = +simulator.now() + parseDuration(duration, +simulator.now());
    for (let now = +simulator.now(); now < end; now = +simulator.now()) {
      const stops = people.flatMap(({ spaces }) => spaces.flatMap(cronTimes)).filter((time) => time > now);
      await simulator.advance(Math.min(end, ...stops) - now);
      await each(people, (person) => person.catchUp());
      await runDueWork();
      await each(people, (person) => person.catchUp());
    }
  }

  for (let index = 0; index <= events.length; index++) {
    await each(people, async (person, place) => {
      for (const step of scripts[place][index] ?? []) await person.take(step).then(() => trace(step, person));
    });
    const event = events[index];
    if (!event) break;
    await (event.wait ? wait(event.wait) : publish(edited(shelf.offer(), event)));
    await each(people, (person) => person.look().then(() => trace(event, person)));
  }
  await each(people, (person) => person.cancelAll());
  return people;
}

/** A cron runs all the time. Here it runs where it matters: on a date that was shown, and in the day before a change. */
function cronTimes({ state, promise }) {
  const pending = state?.currentSubscription?.pendingChange;
  return pending ? [+new Date(pending.effectiveAt) - DAY / 2, promise?.from ?? 0] : [];
}

function trace(item, { spaces, faults }) {
  if (!process.env.ACCOUNTANT_TRACE) return;
  const shown = spaces.flatMap(({ state }) => (state ? `${state.plan}, ${state.credits.balance} credits` : []));
  console.log(`${describe(item)}: ${shown.join("; ")} ${[...faults.keys()].map((check) => `[${check}]`).join(" ")}`);
}

async function each(items, work) {
  const queue = items.entries();
  const worker = async () => {
    for (const [index, item] of queue) await work(item, index);
  };
  await Promise.all(Array.from({ length: AT_ONCE }, worker));
}
