-- Each app becomes an application, and each app that was given to a user a registration.
-- The policies would hide every row from a login that is no superuser, so they are lifted for the tables' owner meanwhile.
ALTER TABLE "apps" NO FORCE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "user_apps" NO FORCE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "applications" NO FORCE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "registrations" NO FORCE ROW LEVEL SECURITY;--> statement-breakpoint
INSERT INTO "application_ids" ("id") SELECT "id" FROM "apps";--> statement-breakpoint
INSERT INTO "applications" ("id", "workspace_id", "app_id", "created_at") SELECT "id", "workspace_id", "id", "created_at" FROM "apps";--> statement-breakpoint
INSERT INTO "registrations" ("workspace_id", "user_id", "application_id") SELECT "workspace_id", "user_id", "app_id" FROM "user_apps";--> statement-breakpoint
ALTER TABLE "apps" FORCE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "applications" FORCE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "registrations" FORCE ROW LEVEL SECURITY;--> statement-breakpoint
DROP POLICY "own_workspace" ON "user_apps" CASCADE;--> statement-breakpoint
DROP TABLE "user_apps" CASCADE;
