CREATE TABLE "action_kinds" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"workspace_id" uuid DEFAULT nullif(current_setting('sheetwright.workspace', true), '')::uuid NOT NULL,
	"settings" jsonb NOT NULL,
	"is_built_in" boolean DEFAULT false NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "action_kinds_in_workspace" UNIQUE("workspace_id","id")
);
--> statement-breakpoint
ALTER TABLE "action_kinds" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "identity_states" (
	"workspace_id" uuid DEFAULT nullif(current_setting('sheetwright.workspace', true), '')::uuid NOT NULL,
	"key" text NOT NULL,
	"user_id" uuid,
	"encrypted_value" text NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "identity_states_workspace_id_key_pk" PRIMARY KEY("workspace_id","key")
);
--> statement-breakpoint
ALTER TABLE "identity_states" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "logins" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"workspace_id" uuid DEFAULT nullif(current_setting('sheetwright.workspace', true), '')::uuid NOT NULL,
	"user_id" uuid NOT NULL,
	"application_id" uuid,
	"method" text NOT NULL,
	"address" text NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
ALTER TABLE "logins" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "passkeys" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"workspace_id" uuid DEFAULT nullif(current_setting('sheetwright.workspace', true), '')::uuid NOT NULL,
	"user_id" uuid NOT NULL,
	"credential_id" text NOT NULL,
	"public_key" "bytea" NOT NULL,
	"counter" bigint NOT NULL,
	"name" text NOT NULL,
	"last_used_at" timestamp (3) with time zone,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "passkeys_credential" UNIQUE("user_id","credential_id")
);
--> statement-breakpoint
ALTER TABLE "passkeys" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "user_actions" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"workspace_id" uuid DEFAULT nullif(current_setting('sheetwright.workspace', true), '')::uuid NOT NULL,
	"user_id" uuid NOT NULL,
	"kind_id" uuid NOT NULL,
	"by_user_id" uuid,
	"is_lock_out" boolean DEFAULT false NOT NULL,
	"details" jsonb NOT NULL,
	"expires_at" timestamp (3) with time zone,
	"closed_at" timestamp (3) with time zone,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
ALTER TABLE "user_actions" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "applications" (
	"id" uuid PRIMARY KEY NOT NULL,
	"workspace_id" uuid DEFAULT nullif(current_setting('sheetwright.workspace', true), '')::uuid NOT NULL,
	"app_id" uuid,
	"name" text,
	"active" boolean DEFAULT true NOT NULL,
	"roles" jsonb DEFAULT '[]'::jsonb NOT NULL,
	"settings" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"data" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "applications_in_workspace" UNIQUE("workspace_id","id")
);
--> statement-breakpoint
ALTER TABLE "applications" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "registrations" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"workspace_id" uuid DEFAULT nullif(current_setting('sheetwright.workspace', true), '')::uuid NOT NULL,
	"user_id" uuid NOT NULL,
	"application_id" uuid NOT NULL,
	"roles" text[] DEFAULT '{}' NOT NULL,
	"data" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"verified" boolean DEFAULT true NOT NULL,
	"last_login_at" timestamp (3) with time zone,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "registrations_once" UNIQUE("user_id","application_id")
);
--> statement-breakpoint
ALTER TABLE "registrations" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "identity_links" (
	"workspace_id" uuid DEFAULT nullif(current_setting('sheetwright.workspace', true), '')::uuid NOT NULL,
	"provider_id" uuid NOT NULL,
	"subject" text NOT NULL,
	"user_id" uuid NOT NULL,
	"display_name" text NOT NULL,
	"encrypted_token" text,
	"last_login_at" timestamp (3) with time zone,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "identity_links_provider_id_subject_pk" PRIMARY KEY("provider_id","subject")
);
--> statement-breakpoint
ALTER TABLE "identity_links" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "identity_providers" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"workspace_id" uuid DEFAULT nullif(current_setting('sheetwright.workspace', true), '')::uuid NOT NULL,
	"settings" jsonb NOT NULL,
	"encrypted_secrets" text NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "identity_providers_in_workspace" UNIQUE("workspace_id","id")
);
--> statement-breakpoint
ALTER TABLE "identity_providers" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "lambdas" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"workspace_id" uuid DEFAULT nullif(current_setting('sheetwright.workspace', true), '')::uuid NOT NULL,
	"name" text NOT NULL,
	"type" text NOT NULL,
	"body" text NOT NULL,
	"debug" boolean NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
ALTER TABLE "lambdas" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "logged_events" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"workspace_id" uuid DEFAULT nullif(current_setting('sheetwright.workspace', true), '')::uuid NOT NULL,
	"position" bigint GENERATED ALWAYS AS IDENTITY (sequence name "logged_events_position_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"level" text NOT NULL,
	"source" text NOT NULL,
	"message" text NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
ALTER TABLE "logged_events" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "password_connectors" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"workspace_id" uuid DEFAULT nullif(current_setting('sheetwright.workspace', true), '')::uuid NOT NULL,
	"settings" jsonb NOT NULL,
	"encrypted_headers" text NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
ALTER TABLE "password_connectors" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "identity_settings" (
	"workspace_id" uuid PRIMARY KEY DEFAULT nullif(current_setting('sheetwright.workspace', true), '')::uuid NOT NULL,
	"policy" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"look" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"logo" "bytea"
);
--> statement-breakpoint
ALTER TABLE "identity_settings" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "message_bundles" (
	"workspace_id" uuid DEFAULT nullif(current_setting('sheetwright.workspace', true), '')::uuid NOT NULL,
	"locale" text NOT NULL,
	"messages" jsonb NOT NULL,
	CONSTRAINT "message_bundles_workspace_id_locale_pk" PRIMARY KEY("workspace_id","locale")
);
--> statement-breakpoint
ALTER TABLE "message_bundles" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "application_ids" (
	"id" uuid PRIMARY KEY NOT NULL
);
--> statement-breakpoint
ALTER TABLE "users" ALTER COLUMN "email" DROP NOT NULL;--> statement-breakpoint
ALTER TABLE "users" ALTER COLUMN "password_hash" DROP NOT NULL;--> statement-breakpoint
ALTER TABLE "sessions" ADD COLUMN "method" text DEFAULT 'PASSWORD' NOT NULL;--> statement-breakpoint
ALTER TABLE "sessions" ADD COLUMN "address" text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE "sessions" ADD COLUMN "user_agent" text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE "users" ADD COLUMN "username" text;--> statement-breakpoint
ALTER TABLE "users" ADD COLUMN "username_key" text GENERATED ALWAYS AS (lower(username)) STORED;--> statement-breakpoint
ALTER TABLE "users" ADD COLUMN "login_id" text GENERATED ALWAYS AS (coalesce(email, lower(username))) STORED NOT NULL;--> statement-breakpoint
ALTER TABLE "users" ADD COLUMN "email_is_claimed" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "users" ADD COLUMN "password_is_elsewhere" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "users" ADD COLUMN "password_changed_at" timestamp (3) with time zone;--> statement-breakpoint
ALTER TABLE "users" ADD COLUMN "password_change_reason" text;--> statement-breakpoint
ALTER TABLE "users" ADD COLUMN "totp_secret" text;--> statement-breakpoint
ALTER TABLE "users" ADD COLUMN "totp_period" integer;--> statement-breakpoint
ALTER TABLE "users" ADD COLUMN "recovery_code_hashes" text[] DEFAULT '{}' NOT NULL;--> statement-breakpoint
ALTER TABLE "users" ADD COLUMN "profile" jsonb DEFAULT '{}'::jsonb NOT NULL;--> statement-breakpoint
ALTER TABLE "users" ADD COLUMN "data" jsonb DEFAULT '{}'::jsonb NOT NULL;--> statement-breakpoint
ALTER TABLE "users" ADD COLUMN "expires_at" timestamp (3) with time zone;--> statement-breakpoint
ALTER TABLE "users" ADD COLUMN "last_login_at" timestamp (3) with time zone;--> statement-breakpoint
ALTER TABLE "action_kinds" ADD CONSTRAINT "action_kinds_workspace_id_workspaces_id_fk" FOREIGN KEY ("workspace_id") REFERENCES "public"."workspaces"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "identity_states" ADD CONSTRAINT "identity_states_workspace_id_workspaces_id_fk" FOREIGN KEY ("workspace_id") REFERENCES "public"."workspaces"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "identity_states" ADD CONSTRAINT "identity_states_user" FOREIGN KEY ("workspace_id","user_id") REFERENCES "public"."users"("workspace_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "logins" ADD CONSTRAINT "logins_workspace_id_workspaces_id_fk" FOREIGN KEY ("workspace_id") REFERENCES "public"."workspaces"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "logins" ADD CONSTRAINT "logins_user" FOREIGN KEY ("workspace_id","user_id") REFERENCES "public"."users"("workspace_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "passkeys" ADD CONSTRAINT "passkeys_workspace_id_workspaces_id_fk" FOREIGN KEY ("workspace_id") REFERENCES "public"."workspaces"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "passkeys" ADD CONSTRAINT "passkeys_user" FOREIGN KEY ("workspace_id","user_id") REFERENCES "public"."users"("workspace_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "user_actions" ADD CONSTRAINT "user_actions_workspace_id_workspaces_id_fk" FOREIGN KEY ("workspace_id") REFERENCES "public"."workspaces"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "user_actions" ADD CONSTRAINT "user_actions_user" FOREIGN KEY ("workspace_id","user_id") REFERENCES "public"."users"("workspace_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "user_actions" ADD CONSTRAINT "user_actions_kind" FOREIGN KEY ("workspace_id","kind_id") REFERENCES "public"."action_kinds"("workspace_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "applications" ADD CONSTRAINT "applications_workspace_id_workspaces_id_fk" FOREIGN KEY ("workspace_id") REFERENCES "public"."workspaces"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "applications" ADD CONSTRAINT "applications_app" FOREIGN KEY ("workspace_id","app_id") REFERENCES "public"."apps"("workspace_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "registrations" ADD CONSTRAINT "registrations_workspace_id_workspaces_id_fk" FOREIGN KEY ("workspace_id") REFERENCES "public"."workspaces"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "registrations" ADD CONSTRAINT "registrations_user" FOREIGN KEY ("workspace_id","user_id") REFERENCES "public"."users"("workspace_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "registrations" ADD CONSTRAINT "registrations_application" FOREIGN KEY ("workspace_id","application_id") REFERENCES "public"."applications"("workspace_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "identity_links" ADD CONSTRAINT "identity_links_workspace_id_workspaces_id_fk" FOREIGN KEY ("workspace_id") REFERENCES "public"."workspaces"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "identity_links" ADD CONSTRAINT "identity_links_provider" FOREIGN KEY ("workspace_id","provider_id") REFERENCES "public"."identity_providers"("workspace_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "identity_links" ADD CONSTRAINT "identity_links_user" FOREIGN KEY ("workspace_id","user_id") REFERENCES "public"."users"("workspace_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "identity_providers" ADD CONSTRAINT "identity_providers_workspace_id_workspaces_id_fk" FOREIGN KEY ("workspace_id") REFERENCES "public"."workspaces"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "lambdas" ADD CONSTRAINT "lambdas_workspace_id_workspaces_id_fk" FOREIGN KEY ("workspace_id") REFERENCES "public"."workspaces"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "logged_events" ADD CONSTRAINT "logged_events_workspace_id_workspaces_id_fk" FOREIGN KEY ("workspace_id") REFERENCES "public"."workspaces"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "password_connectors" ADD CONSTRAINT "password_connectors_workspace_id_workspaces_id_fk" FOREIGN KEY ("workspace_id") REFERENCES "public"."workspaces"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "identity_settings" ADD CONSTRAINT "identity_settings_workspace_id_workspaces_id_fk" FOREIGN KEY ("workspace_id") REFERENCES "public"."workspaces"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "message_bundles" ADD CONSTRAINT "message_bundles_workspace_id_workspaces_id_fk" FOREIGN KEY ("workspace_id") REFERENCES "public"."workspaces"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "identity_states_by_expiry" ON "identity_states" USING btree ("workspace_id","expires_at");--> statement-breakpoint
CREATE INDEX "identity_states_by_user" ON "identity_states" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "logins_by_user" ON "logins" USING btree ("user_id","created_at");--> statement-breakpoint
CREATE INDEX "user_actions_by_user" ON "user_actions" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "registrations_by_application" ON "registrations" USING btree ("application_id");--> statement-breakpoint
CREATE INDEX "identity_links_by_user" ON "identity_links" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "lambdas_by_workspace" ON "lambdas" USING btree ("workspace_id");--> statement-breakpoint
CREATE INDEX "logged_events_in_order" ON "logged_events" USING btree ("workspace_id","position");--> statement-breakpoint
CREATE INDEX "password_connectors_by_workspace" ON "password_connectors" USING btree ("workspace_id");--> statement-breakpoint
ALTER TABLE "users" ADD CONSTRAINT "users_login_id" UNIQUE("workspace_id","login_id");--> statement-breakpoint
ALTER TABLE "users" ADD CONSTRAINT "users_username" UNIQUE("username_key","workspace_id");--> statement-breakpoint
CREATE POLICY "own_workspace" ON "action_kinds" AS PERMISSIVE FOR ALL TO public USING (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid) WITH CHECK (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "own_workspace" ON "identity_states" AS PERMISSIVE FOR ALL TO public USING (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid) WITH CHECK (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "own_workspace" ON "logins" AS PERMISSIVE FOR ALL TO public USING (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid) WITH CHECK (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "own_workspace" ON "passkeys" AS PERMISSIVE FOR ALL TO public USING (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid) WITH CHECK (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "own_workspace" ON "user_actions" AS PERMISSIVE FOR ALL TO public USING (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid) WITH CHECK (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "own_workspace" ON "applications" AS PERMISSIVE FOR ALL TO public USING (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid) WITH CHECK (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "lookup" ON "applications" AS PERMISSIVE FOR SELECT TO public USING (current_setting('sheetwright.lookup', true) = 'on');--> statement-breakpoint
CREATE POLICY "own_workspace" ON "registrations" AS PERMISSIVE FOR ALL TO public USING (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid) WITH CHECK (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "own_workspace" ON "identity_links" AS PERMISSIVE FOR ALL TO public USING (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid) WITH CHECK (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "own_workspace" ON "identity_providers" AS PERMISSIVE FOR ALL TO public USING (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid) WITH CHECK (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "own_workspace" ON "lambdas" AS PERMISSIVE FOR ALL TO public USING (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid) WITH CHECK (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "own_workspace" ON "logged_events" AS PERMISSIVE FOR ALL TO public USING (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid) WITH CHECK (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "own_workspace" ON "password_connectors" AS PERMISSIVE FOR ALL TO public USING (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid) WITH CHECK (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "own_workspace" ON "identity_settings" AS PERMISSIVE FOR ALL TO public USING (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid) WITH CHECK (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "own_workspace" ON "message_bundles" AS PERMISSIVE FOR ALL TO public USING (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid) WITH CHECK (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid);--> statement-breakpoint
ALTER TABLE "action_kinds" FORCE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "identity_states" FORCE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "logins" FORCE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "passkeys" FORCE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "user_actions" FORCE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "applications" FORCE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "registrations" FORCE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "identity_links" FORCE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "identity_providers" FORCE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "lambdas" FORCE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "logged_events" FORCE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "password_connectors" FORCE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "identity_settings" FORCE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "message_bundles" FORCE ROW LEVEL SECURITY;
