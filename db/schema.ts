export * from "./auth.schema";
export * from "./billing.schema";
export * from "./credits.schema";
export * from "./events.schema";
export * from "./payments.schema";
export * from "./providers.schema";
export * from "./relations";
export * from "./subscriptions.schema";
