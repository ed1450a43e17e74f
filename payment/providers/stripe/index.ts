import "server-only";
import type { Adapter } from "../../model/adapter";
import { createCheckout, createCustomer, createPortal, expireCheckout, refund } from "./api";
import { publishDiscount, publishPrice } from "./catalog";
import { changeNow, nextCharge, previewChange, resume, scheduleChange } from "./changes";
import { discountsOf } from "./discounts";
import { cancel, pause, uncancel } from "./endings";
import { list } from "./list";
import { read } from "./read";
import { asEvents } from "./saved";
import { archivePrice, customerEmail, listEndpoints, listPrices } from "./setup";
import { translate } from "./translate";
import { endMetering, reportUsage } from "./usage";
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
  nextCharge,
  previewChange,
  discountsOf,
  changeNow,
  scheduleChange,
  cancel,
  uncancel,
  pause,
  resume,
  refund,
  list,
  publishPrice,
  publishDiscount,
  reportUsage,
  endMetering,
};
