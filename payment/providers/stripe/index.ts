import "server-only";
import type { Adapter } from "../../adapter";
import { createCheckout, createCustomer, createPortal, expireCheckout } from "./api";
import { publishPrice } from "./catalog";
import { read } from "./read";
import { asEvents } from "./saved";
import { translate } from "./translate";
import { identify, verify } from "./webhook";

export const adapter: Adapter = {
  verify,
  identify,
  translate,
  asEvents,
  read,
  createCustomer,
  createCheckout,
  expireCheckout,
  createPortal,
  publishPrice,
};
