import type { Paddle } from "@paddle/paddle-node-sdk";
import type { Page } from "../../model/adapter";
import { now } from "../../model/clock";
import type { Fact, Lookup } from "../../model/facts";
import { aroundOurTime } from "../moments";
import { type Lister, pageThrough } from "../paging";
import { callPaddle } from "./client";
import { type Entity, translateEntity } from "./translate";

/** Makes a call that answers with entities, and translates them. The SDK hides the reply's headers, and so Paddle's time. */
export async function fetchFacts(
  entity: Entity,
  call: (paddle: Paddle) => Promise<object | object[]>,
): Promise<Fact[]> {
  const asOf = aroundOurTime(now());
  return [await callPaddle(call)].flat().flatMap((value) => translateEntity(entity, value, asOf).facts);
}

export async function read({ kind, id }: Lookup): Promise<Fact[]> {
  if (kind === "subscription") return fetchFacts("subscription", (paddle) => paddle.subscriptions.get(id));
  const facts = await fetchFacts("transaction", (paddle) => paddle.transactions.get(id));
  if (kind === "reversals") {
    return [
      ...facts,
      ...(await fetchFacts("adjustment", (paddle) =>
        paddle.adjustments.list({ transactionId: [id], perPage: 50 }).next(),
      )),
    ];
  }
  const subscriptionId = facts.find((fact) => fact.kind === "payment")?.subscriptionId;
  return kind === "checkout" && subscriptionId
    ? [...facts, ...(await read({ kind: "subscription", id: subscriptionId }))]
    : facts;
}

interface Collection {
  hasMore: boolean;
  next(): Promise<{ id: string }[]>;
}

function lister(
  entity: Entity,
  open: (paddle: Paddle, page: { after: string | undefined; orderBy: string }) => Collection,
): Lister {
  return async (after) => {
    let last: string | undefined;
    const facts = await fetchFacts(entity, async (paddle) => {
      const collection = open(paddle, { after, orderBy: "id[ASC]" });
      const rows = await collection.next();
      last = collection.hasMore ? rows.at(-1)?.id : undefined;
      return rows;
    });
    return { facts: facts.filter((fact) => fact.kind !== "checkout"), last };
  };
}

const LISTS = {
  subscriptions: lister("subscription", (paddle, page) => paddle.subscriptions.list({ ...page, perPage: 200 })),
  transactions: lister("transaction", (paddle, page) => paddle.transactions.list({ ...page, perPage: 30 })),
  adjustments: lister("adjustment", (paddle, page) => paddle.adjustments.list({ ...page, perPage: 50 })),
};

export function list(cursor: string | null): Promise<Page> {
  return pageThrough(LISTS, cursor);
}
