CREATE TABLE "audit_log" (
	"id" text PRIMARY KEY NOT NULL,
	"actor_id" text NOT NULL,
	"action" text NOT NULL,
	"account_id" text,
	"details" jsonb NOT NULL,
	"succeeded" boolean DEFAULT false NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "outgoing_deliveries" (
	"id" text PRIMARY KEY NOT NULL,
	"endpoint_id" text NOT NULL,
	"event_id" text NOT NULL,
	"type" text NOT NULL,
	"status_code" integer,
	"error" text,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "outgoing_endpoints" (
	"id" text PRIMARY KEY NOT NULL,
	"url" text NOT NULL,
	"events" text[] NOT NULL,
	"secret" text NOT NULL,
	"old_secret" text,
	"rotated_at" timestamp with time zone,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "schedule_marks" (
	"name" text PRIMARY KEY NOT NULL,
	"at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
ALTER TABLE "sessions" ADD COLUMN "impersonated_by" text;--> statement-breakpoint
ALTER TABLE "users" ADD COLUMN "banned" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "users" ADD COLUMN "ban_reason" text;--> statement-breakpoint
ALTER TABLE "users" ADD COLUMN "ban_expires" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "billing_accounts" ADD COLUMN "gifts" jsonb DEFAULT '[]'::jsonb NOT NULL;--> statement-breakpoint
ALTER TABLE "outgoing_deliveries" ADD CONSTRAINT "outgoing_deliveries_endpoint_id_outgoing_endpoints_id_fk" FOREIGN KEY ("endpoint_id") REFERENCES "public"."outgoing_endpoints"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "audit_log_created_at_id_index" ON "audit_log" USING btree ("created_at","id");--> statement-breakpoint
CREATE INDEX "audit_log_account_id_index" ON "audit_log" USING btree ("account_id");--> statement-breakpoint
CREATE INDEX "outgoing_deliveries_created_at_id_index" ON "outgoing_deliveries" USING btree ("created_at","id");--> statement-breakpoint
CREATE INDEX "outgoing_deliveries_endpoint_id_index" ON "outgoing_deliveries" USING btree ("endpoint_id");--> statement-breakpoint
CREATE INDEX "users_created_at_id_index" ON "users" USING btree ("created_at","id");--> statement-breakpoint
CREATE INDEX "users_email_prefix" ON "users" USING btree ("email" text_pattern_ops);--> statement-breakpoint
CREATE INDEX "billing_events_occurred_at_index" ON "billing_events" USING btree ("occurred_at");--> statement-breakpoint
CREATE INDEX "licences_created_at_id_index" ON "licences" USING btree ("created_at","id");--> statement-breakpoint
CREATE INDEX "payments_billed_at_id_index" ON "payments" USING btree ("billed_at","id");--> statement-breakpoint
CREATE INDEX "payments_unusual" ON "payments" USING btree ("billed_at") WHERE "payments"."status" <> 'paid' or "payments"."refunded" > 0 or "payments"."disputed" > 0;--> statement-breakpoint
CREATE INDEX "subscriptions_started_at_id_index" ON "subscriptions" USING btree ("started_at","id");--> statement-breakpoint
CREATE INDEX "subscriptions_status_started_at_index" ON "subscriptions" USING btree ("status","started_at");--> statement-breakpoint
CREATE INDEX "organizations_created_at_id_index" ON "organizations" USING btree ("created_at","id");--> statement-breakpoint
CREATE INDEX "organizations_name_prefix" ON "organizations" USING btree (lower("name") text_pattern_ops);