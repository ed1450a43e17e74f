import "server-only";
import type { Adapter } from "../../model/adapter";
import { createCheckout, createCustomer, createPortal, expireCheckout, invoiceUrl, refund } from "./api";
import { publishDiscount, publishPrice } from "./catalog";
import {
  cancel,
  changeNow,
  changeUnbilled,
  discountsOf,
  nextCharge,
  pause,
  previewChange,
  resume,
  uncancel,
} from "./changes";
import { list, read } from "./read";
import { asEvents } from "./saved";
import { archivePrice, customerEmail, listEndpoints, listPrices } from "./setup";
import { translate } from "./translate";
import { reportUsage } from "./usage";
import { identify, verify } from "./webhook";

export const adapter: Adapter = {
  archivePrice,
  customerEmail,
  listEndpoints,
  listPrices,
  verify,
  identify,
  translate,
  asEvents,
  read,
  createCustomer,
  createCheckout,
  expireCheckout,
  createPortal,
  invoiceUrl,
  nextCharge,
  previewChange,
  discountsOf,
  changeNow,
  changeUnbilled,
  cancel,
  uncancel,
  pause,
  resume,
  refund,
  list,
  publishPrice,
  publishDiscount,
  reportUsage,
};
