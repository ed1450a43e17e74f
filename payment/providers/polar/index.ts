import "server-only";
import type { Adapter } from "../../model/adapter";
import { createCheckout, createCustomer, createPortal, invoiceUrl, refund, reportUsage } from "./api";
import { publishDiscount, publishPrice } from "./catalog";
import { cancel, changeNow, discountsOf, pause, resume, scheduleChange, uncancel } from "./changes";
import { list, read } from "./read";
import { archivePrice, customerEmail, listPrices } from "./setup";
import { translate } from "./translate";
import { identify, verify } from "./webhook";

export const adapter: Adapter = {
  archivePrice,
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
  invoiceUrl,
  refund,
  reportUsage,
  publishPrice,
  publishDiscount,
  discountsOf,
  changeNow,
  scheduleChange,
  cancel,
  uncancel,
  pause,
  resume,
};
