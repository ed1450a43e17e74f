CREATE TABLE "billing_events" (
	"id" text PRIMARY KEY NOT NULL,
	"account_id" text NOT NULL,
	"key" text NOT NULL,
	"type" text NOT NULL,
	"data" jsonb NOT NULL,
	"occurred_at" timestamp with time zone NOT NULL,
	CONSTRAINT "billing_events_key_unique" UNIQUE("key")
);
--> statement-breakpoint
CREATE TABLE "reversals" (
	"id" text PRIMARY KEY NOT NULL,
	"payment_id" text NOT NULL,
	"provider_id" text NOT NULL,
	"type" text NOT NULL,
	"status" text NOT NULL,
	"amount" bigint NOT NULL,
	"request_key" text,
	"created_at" timestamp with time zone NOT NULL,
	"as_of_from" bigint NOT NULL,
	"as_of_to" bigint NOT NULL,
	"revision" bigint NOT NULL,
	CONSTRAINT "reversals_provider_id" UNIQUE("payment_id","provider_id")
);
--> statement-breakpoint
CREATE TABLE "reconciliations" (
	"provider" text NOT NULL,
	"mode" text NOT NULL,
	"cursor" text,
	"finished_at" timestamp with time zone,
	CONSTRAINT "reconciliations_provider_mode_pk" PRIMARY KEY("provider","mode")
);
--> statement-breakpoint
CREATE TABLE "deferred_changes" (
	"account_id" text NOT NULL,
	"provider" text NOT NULL,
	"subscription_id" text NOT NULL,
	"from_price_id" text NOT NULL,
	"from_slug" text NOT NULL,
	"from_quantity" integer NOT NULL,
	"to_price_id" text NOT NULL,
	"to_slug" text NOT NULL,
	"to_quantity" integer NOT NULL,
	"effective_at" timestamp with time zone NOT NULL,
	"swap_at" timestamp with time zone,
	CONSTRAINT "deferred_changes_provider_subscription_id_pk" PRIMARY KEY("provider","subscription_id")
);
--> statement-breakpoint
ALTER TABLE "webhook_events" ADD COLUMN "attempted_at" timestamp with time zone DEFAULT now() NOT NULL;--> statement-breakpoint
ALTER TABLE "webhook_events" ADD COLUMN "rules_hash" text;--> statement-breakpoint
ALTER TABLE "payments" ADD COLUMN "charge_id" text;--> statement-breakpoint
ALTER TABLE "payments" ADD COLUMN "credited_from" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "payments" ADD COLUMN "refunded" bigint DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "payments" ADD COLUMN "refund_pending" bigint DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "payments" ADD COLUMN "disputed" bigint DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "payments" ADD COLUMN "dispute_status" text;--> statement-breakpoint
ALTER TABLE "provider_prices" ADD COLUMN "trial_days" integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "subscriptions" ADD COLUMN "unit_amount" bigint;--> statement-breakpoint
ALTER TABLE "subscriptions" ADD COLUMN "next_price_slug" text;--> statement-breakpoint
ALTER TABLE "subscriptions" ADD COLUMN "next_quantity" integer;--> statement-breakpoint
ALTER TABLE "subscriptions" ADD COLUMN "next_at" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "subscriptions" ADD COLUMN "pause_at" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "subscriptions" ADD COLUMN "cancel_reason" text;--> statement-breakpoint
ALTER TABLE "billing_events" ADD CONSTRAINT "billing_events_account_id_billing_accounts_id_fk" FOREIGN KEY ("account_id") REFERENCES "public"."billing_accounts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "reversals" ADD CONSTRAINT "reversals_payment_id_payments_id_fk" FOREIGN KEY ("payment_id") REFERENCES "public"."payments"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "deferred_changes" ADD CONSTRAINT "deferred_changes_account_id_billing_accounts_id_fk" FOREIGN KEY ("account_id") REFERENCES "public"."billing_accounts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "billing_events_account_id_occurred_at_index" ON "billing_events" USING btree ("account_id","occurred_at");--> statement-breakpoint
CREATE INDEX "deferred_changes_account_id_index" ON "deferred_changes" USING btree ("account_id");--> statement-breakpoint
CREATE INDEX "deferred_changes_swap_at_index" ON "deferred_changes" USING btree ("swap_at");--> statement-breakpoint
CREATE INDEX "webhook_events_attempted_at_index" ON "webhook_events" USING btree ("attempted_at") WHERE "webhook_events"."status" in ('failed', 'unmatched');--> statement-breakpoint
CREATE INDEX "payments_charge_id_index" ON "payments" USING btree ("charge_id");