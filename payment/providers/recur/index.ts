import "server-only";
import type { Adapter } from "../../model/adapter";
import { createCheckout, createCustomer, createPortal, read } from "./api";
import { translate } from "./translate";
import { identify, verify } from "./webhook";

export const adapter: Adapter = { verify, identify, translate, read, createCustomer, createCheckout, createPortal };
