CREATE TABLE "discarded_objects" (
	"workspace_id" uuid DEFAULT nullif(current_setting('sheetwright.workspace', true), '')::uuid NOT NULL,
	"file_id" uuid PRIMARY KEY NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
ALTER TABLE "discarded_objects" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "upload_parts" (
	"workspace_id" uuid DEFAULT nullif(current_setting('sheetwright.workspace', true), '')::uuid NOT NULL,
	"key" text NOT NULL,
	"start" integer NOT NULL,
	"content" "bytea" NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "upload_parts_workspace_id_key_start_pk" PRIMARY KEY("workspace_id","key","start")
);
--> statement-breakpoint
ALTER TABLE "upload_parts" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "files" ALTER COLUMN "content" DROP NOT NULL;--> statement-breakpoint
ALTER TABLE "files" ADD COLUMN "object_bytes" integer;--> statement-breakpoint
ALTER TABLE "files" ADD COLUMN "object_digest" text;--> statement-breakpoint
ALTER TABLE "workspaces" ADD COLUMN "quotas" jsonb DEFAULT '{}'::jsonb NOT NULL;--> statement-breakpoint
ALTER TABLE "discarded_objects" ADD CONSTRAINT "discarded_objects_workspace_id_workspaces_id_fk" FOREIGN KEY ("workspace_id") REFERENCES "public"."workspaces"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "upload_parts" ADD CONSTRAINT "upload_parts_workspace_id_workspaces_id_fk" FOREIGN KEY ("workspace_id") REFERENCES "public"."workspaces"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "discarded_objects_by_date" ON "discarded_objects" USING btree ("workspace_id","created_at");--> statement-breakpoint
CREATE INDEX "files_in_database" ON "files" USING btree ("workspace_id","id") WHERE object_digest is null;--> statement-breakpoint
ALTER TABLE "files" ADD CONSTRAINT "files_in_one_place" CHECK ((content is null) = (object_digest is not null));--> statement-breakpoint
CREATE POLICY "own_workspace" ON "discarded_objects" AS PERMISSIVE FOR ALL TO public USING (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid) WITH CHECK (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "own_workspace" ON "upload_parts" AS PERMISSIVE FOR ALL TO public USING (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid) WITH CHECK (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid);--> statement-breakpoint
ALTER TABLE "upload_parts" FORCE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "discarded_objects" FORCE ROW LEVEL SECURITY;--> statement-breakpoint
DROP TRIGGER immutable ON "files";--> statement-breakpoint
CREATE TRIGGER immutable BEFORE UPDATE ON "files" FOR EACH ROW
  WHEN (
    OLD.content IS NULL OR NEW.content IS NOT NULL
    OR (OLD.id, OLD.workspace_id, OLD.app_id, OLD.role, OLD.name, OLD.created_at)
      IS DISTINCT FROM (NEW.id, NEW.workspace_id, NEW.app_id, NEW.role, NEW.name, NEW.created_at)
  )
  EXECUTE FUNCTION refuse_update();
--> statement-breakpoint
CREATE FUNCTION discard_object() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO discarded_objects (workspace_id, file_id) VALUES (OLD.workspace_id, OLD.id) ON CONFLICT DO NOTHING;
  RETURN NULL;
END $$;
--> statement-breakpoint
CREATE TRIGGER discard AFTER DELETE ON "files" FOR EACH ROW
  WHEN (OLD.object_digest IS NOT NULL) EXECUTE FUNCTION discard_object();
