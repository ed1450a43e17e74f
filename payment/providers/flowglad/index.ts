import "server-only";
import type { Adapter } from "../../model/adapter";
import { cancel, createCheckout, createCustomer, createPortal, refund, uncancel } from "./api";
import { list, read } from "./read";
import { translate } from "./translate";
import { identify, verify } from "./webhook";

export const adapter: Adapter = {
  verify,
  identify,
  translate,
  read,
  list,
  createCustomer,
  createCheckout,
  createPortal,
  cancel,
  uncancel,
  refund,
};
