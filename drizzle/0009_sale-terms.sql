CREATE TABLE "account_people" (
	"person" text NOT NULL,
	"account_id" text NOT NULL,
	CONSTRAINT "account_people_person_account_id_pk" PRIMARY KEY("person","account_id")
);
--> statement-breakpoint
CREATE TABLE "catalog_editions" (
	"position" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "catalog_editions_position_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"since" timestamp with time zone NOT NULL,
	"hash" text NOT NULL,
	"content" jsonb NOT NULL
);
--> statement-breakpoint
ALTER TABLE "discounts" ADD COLUMN "per_person" integer DEFAULT 1 NOT NULL;--> statement-breakpoint
ALTER TABLE "payments" ADD COLUMN "terms" jsonb;--> statement-breakpoint
ALTER TABLE "checkouts" ADD COLUMN "sale" jsonb;--> statement-breakpoint
ALTER TABLE "subscriptions" ADD COLUMN "price" jsonb;--> statement-breakpoint
ALTER TABLE "subscriptions" ADD COLUMN "next_price" jsonb;--> statement-breakpoint
ALTER TABLE "account_people" ADD CONSTRAINT "account_people_account_id_billing_accounts_id_fk" FOREIGN KEY ("account_id") REFERENCES "public"."billing_accounts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "payments_without_terms" ON "payments" USING btree ("account_id") WHERE "payments"."terms" is null;--> statement-breakpoint
CREATE INDEX "provider_customers_contact_id_index" ON "provider_customers" USING btree ("contact_id");