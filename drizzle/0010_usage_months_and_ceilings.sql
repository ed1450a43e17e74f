CREATE TABLE "overage_ceilings" (
	"account_id" text PRIMARY KEY NOT NULL,
	"amount" bigint NOT NULL
);
--> statement-breakpoint
ALTER TABLE "usage_counters" ADD COLUMN "source" text;--> statement-breakpoint
ALTER TABLE "usage_counters" ADD COLUMN "included" bigint;--> statement-breakpoint
ALTER TABLE "usage_counters" ADD COLUMN "parked" jsonb;--> statement-breakpoint
ALTER TABLE "overage_ceilings" ADD CONSTRAINT "overage_ceilings_account_id_billing_accounts_id_fk" FOREIGN KEY ("account_id") REFERENCES "public"."billing_accounts"("id") ON DELETE no action ON UPDATE no action;