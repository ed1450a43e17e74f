import "server-only";
import type { Adapter } from "../../model/adapter";
import { createCheckout, createCustomer, createPortal, publishDiscount, refund } from "./api";
import { cancel, changeNow, changeUnbilled, pause, resume, uncancel } from "./changes";
import { list, read } from "./read";
import { customerEmail, listPrices } from "./setup";
import { translate } from "./translate";
import { identify, verify } from "./webhook";

export const adapter: Adapter = {
  customerEmail,
  listPrices,
  verify,
  identify,
  translate,
  read,
  list,
  createCustomer,
  createCheckout,
  createPortal,
  refund,
  publishDiscount,
  changeNow,
  changeUnbilled,
  cancel,
  uncancel,
  pause,
  resume,
};
