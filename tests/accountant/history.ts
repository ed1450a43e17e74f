import { seeded } from "@/scripts/lib/random";
import { CODES, edited, generateEdit, generateOffer } from "./offers";

/** So many people share one catalog, one clock and one founder. */
export const BATCH = 25;

const STARTS = ["2027-01-20T10:00:00Z", "2027-01-31T23:30:00Z", "2027-08-30T00:00:00Z", "2028-02-29T12:00:00Z"];
const WAITS = ["1h", "1h", "2d", "4d", "9d", "13d", "20d", "29d", "31d", "33d"];
const LONG_WAITS = ["75d", "183d", "340d"];

/** A person favours the verbs of one theme. Spread evenly, hardly any history would try the same trick twice. */
const THEMES = [
  ["pause", "pause", "spend", "use"],
  ["pause", "dispute", "refund", "admin refund"],
  ["change", "change", "seats", "use"],
  ["change", "seats", "seats", "undo"],
  ["change", "dashboard change", "dispute", "refund", "admin refund"],
  ["cancel now", "cancel now", "change", "make team"],
  ["use", "use", "use", "change", "cancel now"],
  ["spend", "admin refund", "refund", "purchase", "dispute"],
  ["leave", "make team", "delete team", "switch", "verify", "cancel now"],
  ["purchase", "purchase", "spend", "card"],
];
const RARE = ["cancel", "uncancel", "resume", "subscribe", "grant plan", "grant credits", "dashboard"];
const VERBS = [...new Set([...THEMES.flat(), ...RARE])];

/** What a batch shares: where it starts, and the waits and edits between which its people act. */
export function generateSetting(batch) {
  const random = seeded(-batch - 2);
  const offers = [generateOffer(random)];
  const events = [];
  const long = random.chance(0.3) ? random.pick([1, 3, 5]) : -1;
  for (let round = 0; round < 6; round++) {
    if (random.chance(0.4)) {
      events.push(generateEdit(offers.at(-1), random));
      offers.push(edited(offers.at(-1), events.at(-1)));
    }
    events.push({ wait: random.pick(round === long ? LONG_WAITS : WAITS) });
    offers.push(offers.at(-1));
  }
  return { start: random.pick(STARTS), offer: offers[0], offers, events };
}

/** One person's steps before each of the setting's events. It only guesses their state, so some will be refused. */
export function generateSteps(seed, { offers, events }) {
  const { chance, pick } = seeded(seed);
  const theme = pick(THEMES);
  const usualCode = chance(0.4) ? pick(Object.keys(CODES)) : undefined;
  const likesSeats = theme.includes("seats");
  let [subscribed, paused, ordered] = [false, false, false];

  function stepsFor(verb, { catalog }) {
    const slugs = Object.keys(catalog.prices);
    const recurring = slugs.filter((slug) => catalog.prices[slug].interval);
    const among = (test, odds) => (chance(odds) ? pick(recurring.filter(test)) : undefined) ?? pick(recurring);
    const anyPlan = () => among((slug) => catalog.plans[catalog.prices[slug].plan].perSeat, likesSeats ? 0.85 : 0);
    const seatsFor = (price) => (catalog.plans[catalog.prices[price]?.plan]?.perSeat ? pick([2, 3, 20]) : undefined);
    const order = (price, seats) => {
      const code = chance(0.8) ? usualCode : undefined;
      const card = pick([...Array(9), "failsLater", "bankPays", "bankPays", "bankFails"]);
      ordered = chance(0.12);
      return [{ do: ordered ? "open checkout" : "buy", price, seats, code, card }];
    };

    switch (verb) {
      case "subscribe": {
        const scope = CODES[usualCode]?.products?.[0];
        const price = scope ? among((slug) => slug.startsWith(scope), 0.9) : anyPlan();
        subscribed = true;
        return order(price, seatsFor(price));
      }
      case "purchase":
        return order(pick(["pack", "pack", "pack", "lifetime"]));
      case "change":
      case "dashboard change": {
        const price = anyPlan();
        return [{ do: verb, price, seats: chance(0.4) ? seatsFor(price) : undefined }];
      }
      case "seats":
        return [{ do: "change", seats: pick([2, 3, 4, 21]) }];
      case "pause":
      case "resume":
        paused = verb === "pause";
        return [{ do: verb }];
      case "cancel now":
        subscribed = false;
        return [{ do: "cancel", when: "now" }];
      case "spend":
        return [{ do: verb, share: pick([0.3, 1]) }];
      case "use":
        return [{ do: verb, amount: pick(["one", "half", "the rest", "the rest", "the rest", "too much", "a flood"]) }];
      case "refund":
        return [{ do: verb, amount: pick([undefined, 250]), outcome: pick([...Array(3), "pending", "failed"]) }];
      case "dispute":
        return [{ do: verb, outcome: pick([undefined, "won", "lost", "lost"]) }];
      case "admin refund": {
        const step = { do: verb, extent: pick(["full", "partial", "prorated", "prorated"]), back: pick([0, 0, 1]) };
        if (chance(0.3)) return [step, ...stepsFor("cancel now", { catalog })];
        return chance(0.2) ? [step, step] : [step];
      }
      case "grant plan":
        return [{ do: verb, plan: pick(Object.keys(catalog.plans)), days: pick([undefined, 10]) }];
      case "grant credits":
        return [{ do: verb, amount: 70, days: pick([undefined, 10]) }];
      case "dashboard":
        return [{ do: verb, action: pick(["cancel", "cancel now", "uncancel", "pause", "resume"]) }];
      case "card":
        return [{ do: verb, card: pick(["pays", "failsLater"]) }];
      case "leave":
        subscribed = false;
        return [{ do: "leave and return", verified: chance(0.6) }];
      case "make team": {
        const bringAccount = chance(0.3);
        subscribed &&= bringAccount;
        return [{ do: verb, bringAccount }];
      }
      default:
        return [{ do: verb }];
    }
  }

  function next(offer, first) {
    if (ordered) {
      if (!first) return [];
      ordered = false;
      return [{ do: "pay" }];
    }
    if (paused && first && chance(0.7)) return stepsFor("resume", offer);
    if (!subscribed && chance(0.7)) return stepsFor("subscribe", offer);
    return stepsFor(pick(chance(0.75) ? theme : VERBS), offer);
  }

  // A second allowance shows only to somebody who uses up each one, beginning before they buy.
  const hungry = theme.includes("use") && seed % 2 === 0;

  return events.map((_, index) => [
    ...(index === 0 ? [{ do: "register", verified: chance(0.7) }] : []),
    ...(hungry ? [{ do: "use", amount: index === 0 ? "one" : "the rest" }] : []),
    ...Array.from({ length: pick([0, 1, 1, 2, 2]) }, (_, place) => next(offers[index], place === 0)).flat(),
  ]);
}

/** A history as one list, which is what gets shrunk and shown. */
export function flatten(events, steps) {
  return events.flatMap((event, index) => [...steps[index], event]);
}

export function unflatten(history) {
  const [events, steps] = [[], [[]]];
  for (const item of history) {
    if (item.do) steps.at(-1).push(item);
    else {
      events.push(item);
      steps.push([]);
    }
  }
  return { events, steps };
}

export function describe({ do: verb, edit, wait, ...rest }) {
  const details = Object.entries(rest).filter(([, value]) => value !== undefined);
  const name = verb ?? (edit ? `founder: ${edit}` : `wait ${wait}`);
  return details.length > 0 ? `${name} ${JSON.stringify(Object.fromEntries(details)).replaceAll('"', "")}` : name;
}
