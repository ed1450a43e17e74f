ALTER TABLE "users" ADD COLUMN "last_team_id" text;--> statement-breakpoint
UPDATE "users" SET "last_team_id" = "latest"."team_id"
FROM (
  SELECT DISTINCT ON ("user_id") "user_id", "active_organization_id" AS "team_id"
  FROM "sessions" WHERE "impersonated_by" IS NULL ORDER BY "user_id", "updated_at" DESC
) AS "latest"
WHERE "users"."id" = "latest"."user_id" AND "latest"."team_id" IS NOT NULL;
