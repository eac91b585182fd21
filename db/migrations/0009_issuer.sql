ALTER TABLE "sessions" ADD CONSTRAINT "sessions_in_workspace" UNIQUE("workspace_id","id");--> statement-breakpoint
CREATE TABLE "action_reasons" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"workspace_id" uuid DEFAULT nullif(current_setting('sheetwright.workspace', true), '')::uuid NOT NULL,
	"code" text NOT NULL,
	"text" text NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
ALTER TABLE "action_reasons" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "api_keys" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"workspace_id" uuid DEFAULT nullif(current_setting('sheetwright.workspace', true), '')::uuid NOT NULL,
	"name" text NOT NULL,
	"key_hash" text NOT NULL,
	"endpoints" jsonb,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "api_keys_keyHash_unique" UNIQUE("key_hash")
);
--> statement-breakpoint
ALTER TABLE "api_keys" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "consents" (
	"workspace_id" uuid DEFAULT nullif(current_setting('sheetwright.workspace', true), '')::uuid NOT NULL,
	"user_id" uuid NOT NULL,
	"application_id" uuid NOT NULL,
	"answers" jsonb NOT NULL,
	CONSTRAINT "consents_user_id_application_id_pk" PRIMARY KEY("user_id","application_id")
);
--> statement-breakpoint
ALTER TABLE "consents" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "domains" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"workspace_id" uuid DEFAULT nullif(current_setting('sheetwright.workspace', true), '')::uuid NOT NULL,
	"host" text NOT NULL,
	"challenge" text NOT NULL,
	"verified_at" timestamp (3) with time zone,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "domains_once" UNIQUE("workspace_id","host")
);
--> statement-breakpoint
ALTER TABLE "domains" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "grant_tokens" (
	"hash" text PRIMARY KEY NOT NULL,
	"workspace_id" uuid DEFAULT nullif(current_setting('sheetwright.workspace', true), '')::uuid NOT NULL,
	"grant_id" uuid NOT NULL,
	"payload" jsonb NOT NULL,
	"consumed_at" timestamp (3) with time zone
);
--> statement-breakpoint
ALTER TABLE "grant_tokens" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "saml_keys" (
	"workspace_id" uuid DEFAULT nullif(current_setting('sheetwright.workspace', true), '')::uuid NOT NULL,
	"application_id" uuid PRIMARY KEY NOT NULL,
	"encrypted_key" text NOT NULL,
	"certificate" text NOT NULL
);
--> statement-breakpoint
ALTER TABLE "saml_keys" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "saml_participants" (
	"workspace_id" uuid DEFAULT nullif(current_setting('sheetwright.workspace', true), '')::uuid NOT NULL,
	"session_id" uuid NOT NULL,
	"application_id" uuid NOT NULL,
	"name_id" text NOT NULL,
	"name_id_format" text NOT NULL,
	"session_index" text NOT NULL,
	CONSTRAINT "saml_participants_session_id_application_id_pk" PRIMARY KEY("session_id","application_id")
);
--> statement-breakpoint
ALTER TABLE "saml_participants" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "user_grants" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"workspace_id" uuid DEFAULT nullif(current_setting('sheetwright.workspace', true), '')::uuid NOT NULL,
	"user_id" uuid NOT NULL,
	"application_id" uuid,
	"scopes" text[] NOT NULL,
	"method" text NOT NULL,
	"used_pkce" boolean DEFAULT false NOT NULL,
	"meta_data" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"signed_in_at" timestamp (3) with time zone NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "user_grants_in_workspace" UNIQUE("workspace_id","id")
);
--> statement-breakpoint
ALTER TABLE "user_grants" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "applications" ADD COLUMN "secret_hash" text;--> statement-breakpoint
ALTER TABLE "groups" ADD COLUMN "role_ids" uuid[] DEFAULT '{}' NOT NULL;--> statement-breakpoint
ALTER TABLE "groups" ADD COLUMN "data" jsonb DEFAULT '{}'::jsonb NOT NULL;--> statement-breakpoint
ALTER TABLE "subscriptions" ADD COLUMN "sends_tokens" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "subscriptions" ADD COLUMN "encrypted_headers" text;--> statement-breakpoint
ALTER TABLE "webhook_deliveries" ADD COLUMN "encrypted_content" text;--> statement-breakpoint
ALTER TABLE "action_reasons" ADD CONSTRAINT "action_reasons_workspace_id_workspaces_id_fk" FOREIGN KEY ("workspace_id") REFERENCES "public"."workspaces"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "api_keys" ADD CONSTRAINT "api_keys_workspace_id_workspaces_id_fk" FOREIGN KEY ("workspace_id") REFERENCES "public"."workspaces"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "consents" ADD CONSTRAINT "consents_workspace_id_workspaces_id_fk" FOREIGN KEY ("workspace_id") REFERENCES "public"."workspaces"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "consents" ADD CONSTRAINT "consents_user" FOREIGN KEY ("workspace_id","user_id") REFERENCES "public"."users"("workspace_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "consents" ADD CONSTRAINT "consents_application" FOREIGN KEY ("workspace_id","application_id") REFERENCES "public"."applications"("workspace_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "domains" ADD CONSTRAINT "domains_workspace_id_workspaces_id_fk" FOREIGN KEY ("workspace_id") REFERENCES "public"."workspaces"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "grant_tokens" ADD CONSTRAINT "grant_tokens_workspace_id_workspaces_id_fk" FOREIGN KEY ("workspace_id") REFERENCES "public"."workspaces"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "grant_tokens" ADD CONSTRAINT "grant_tokens_grant" FOREIGN KEY ("workspace_id","grant_id") REFERENCES "public"."user_grants"("workspace_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "saml_keys" ADD CONSTRAINT "saml_keys_workspace_id_workspaces_id_fk" FOREIGN KEY ("workspace_id") REFERENCES "public"."workspaces"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "saml_keys" ADD CONSTRAINT "saml_keys_application" FOREIGN KEY ("workspace_id","application_id") REFERENCES "public"."applications"("workspace_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "saml_participants" ADD CONSTRAINT "saml_participants_workspace_id_workspaces_id_fk" FOREIGN KEY ("workspace_id") REFERENCES "public"."workspaces"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "saml_participants" ADD CONSTRAINT "saml_participants_session" FOREIGN KEY ("workspace_id","session_id") REFERENCES "public"."sessions"("workspace_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "saml_participants" ADD CONSTRAINT "saml_participants_application" FOREIGN KEY ("workspace_id","application_id") REFERENCES "public"."applications"("workspace_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "user_grants" ADD CONSTRAINT "user_grants_workspace_id_workspaces_id_fk" FOREIGN KEY ("workspace_id") REFERENCES "public"."workspaces"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "user_grants" ADD CONSTRAINT "user_grants_user" FOREIGN KEY ("workspace_id","user_id") REFERENCES "public"."users"("workspace_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "user_grants" ADD CONSTRAINT "user_grants_application" FOREIGN KEY ("workspace_id","application_id") REFERENCES "public"."applications"("workspace_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "action_reasons_by_workspace" ON "action_reasons" USING btree ("workspace_id");--> statement-breakpoint
CREATE INDEX "api_keys_by_workspace" ON "api_keys" USING btree ("workspace_id");--> statement-breakpoint
CREATE UNIQUE INDEX "domains_verified" ON "domains" USING btree ("host") WHERE verified_at is not null;--> statement-breakpoint
CREATE INDEX "grant_tokens_by_grant" ON "grant_tokens" USING btree ("grant_id");--> statement-breakpoint
CREATE INDEX "saml_participants_by_name" ON "saml_participants" USING btree ("application_id","name_id");--> statement-breakpoint
CREATE INDEX "user_grants_by_user" ON "user_grants" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "user_grants_by_application" ON "user_grants" USING btree ("application_id");--> statement-breakpoint
CREATE INDEX "user_grants_by_expiry" ON "user_grants" USING btree ("workspace_id","expires_at");--> statement-breakpoint
CREATE POLICY "own_workspace" ON "action_reasons" AS PERMISSIVE FOR ALL TO public USING (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid) WITH CHECK (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "own_workspace" ON "api_keys" AS PERMISSIVE FOR ALL TO public USING (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid) WITH CHECK (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "lookup" ON "api_keys" AS PERMISSIVE FOR SELECT TO public USING (current_setting('sheetwright.lookup', true) = 'on');--> statement-breakpoint
CREATE POLICY "own_workspace" ON "consents" AS PERMISSIVE FOR ALL TO public USING (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid) WITH CHECK (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "own_workspace" ON "domains" AS PERMISSIVE FOR ALL TO public USING (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid) WITH CHECK (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "lookup" ON "domains" AS PERMISSIVE FOR SELECT TO public USING (current_setting('sheetwright.lookup', true) = 'on');--> statement-breakpoint
CREATE POLICY "own_workspace" ON "grant_tokens" AS PERMISSIVE FOR ALL TO public USING (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid) WITH CHECK (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "lookup" ON "grant_tokens" AS PERMISSIVE FOR SELECT TO public USING (current_setting('sheetwright.lookup', true) = 'on');--> statement-breakpoint
CREATE POLICY "own_workspace" ON "saml_keys" AS PERMISSIVE FOR ALL TO public USING (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid) WITH CHECK (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "own_workspace" ON "saml_participants" AS PERMISSIVE FOR ALL TO public USING (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid) WITH CHECK (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "own_workspace" ON "user_grants" AS PERMISSIVE FOR ALL TO public USING (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid) WITH CHECK (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid);--> statement-breakpoint
ALTER TABLE "user_grants" FORCE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "grant_tokens" FORCE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "consents" FORCE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "saml_keys" FORCE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "saml_participants" FORCE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "api_keys" FORCE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "domains" FORCE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "action_reasons" FORCE ROW LEVEL SECURITY;
