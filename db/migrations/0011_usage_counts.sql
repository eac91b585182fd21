CREATE TABLE "usage_counts" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"workspace_id" uuid DEFAULT nullif(current_setting('sheetwright.workspace', true), '')::uuid NOT NULL,
	"measure" text NOT NULL,
	"amount" bigint NOT NULL
);
--> statement-breakpoint
ALTER TABLE "usage_counts" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "usage_counts" ADD CONSTRAINT "usage_counts_workspace_id_workspaces_id_fk" FOREIGN KEY ("workspace_id") REFERENCES "public"."workspaces"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "usage_counts_by_measure" ON "usage_counts" USING btree ("workspace_id","measure");--> statement-breakpoint
CREATE INDEX "jobs_unfinished" ON "jobs" USING btree ("workspace_id") WHERE state in ('waiting', 'running');--> statement-breakpoint
CREATE POLICY "own_workspace" ON "usage_counts" AS PERMISSIVE FOR ALL TO public USING (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid) WITH CHECK (workspace_id = nullif(current_setting('sheetwright.workspace', true), '')::uuid);--> statement-breakpoint
ALTER TABLE "usage_counts" FORCE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE FUNCTION add_usage(workspace uuid, counted text, change bigint) RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  UPDATE usage_counts SET amount = amount + change WHERE id = (
    SELECT id FROM usage_counts WHERE workspace_id = workspace AND measure = counted LIMIT 1 FOR UPDATE SKIP LOCKED
  );
  IF NOT FOUND THEN
    INSERT INTO usage_counts (workspace_id, measure, amount) VALUES (workspace, counted, change);
  END IF;
END $$;
--> statement-breakpoint
CREATE FUNCTION count_rows() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM add_usage(workspace_id, TG_TABLE_NAME, CASE TG_OP WHEN 'INSERT' THEN count(*) ELSE -count(*) END)
    FROM changed GROUP BY workspace_id;
  RETURN NULL;
END $$;
--> statement-breakpoint
CREATE FUNCTION count_added_file() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM add_usage(NEW.workspace_id, 'files', coalesce(octet_length(NEW.content), NEW.object_bytes, 0));
  RETURN NULL;
END $$;
--> statement-breakpoint
CREATE FUNCTION count_deleted_files() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM add_usage(workspace_id, 'files', -sum(coalesce(octet_length(content), object_bytes, 0)))
    FROM changed GROUP BY workspace_id;
  RETURN NULL;
END $$;
--> statement-breakpoint
CREATE TRIGGER count_added AFTER INSERT ON "records" REFERENCING NEW TABLE AS changed
  FOR EACH STATEMENT EXECUTE FUNCTION count_rows();--> statement-breakpoint
CREATE TRIGGER count_deleted AFTER DELETE ON "records" REFERENCING OLD TABLE AS changed
  FOR EACH STATEMENT EXECUTE FUNCTION count_rows();--> statement-breakpoint
CREATE TRIGGER count_added AFTER INSERT ON "users" REFERENCING NEW TABLE AS changed
  FOR EACH STATEMENT EXECUTE FUNCTION count_rows();--> statement-breakpoint
CREATE TRIGGER count_deleted AFTER DELETE ON "users" REFERENCING OLD TABLE AS changed
  FOR EACH STATEMENT EXECUTE FUNCTION count_rows();--> statement-breakpoint
CREATE TRIGGER count_added AFTER INSERT ON "files" FOR EACH ROW EXECUTE FUNCTION count_added_file();--> statement-breakpoint
CREATE TRIGGER count_deleted AFTER DELETE ON "files" REFERENCING OLD TABLE AS changed
  FOR EACH STATEMENT EXECUTE FUNCTION count_deleted_files();--> statement-breakpoint
-- Counts the current workspace afresh. Nothing else may be writing to it.
CREATE FUNCTION recount_usage() RETURNS void LANGUAGE plpgsql AS $$
DECLARE workspace uuid := current_setting('sheetwright.workspace')::uuid;
BEGIN
  DELETE FROM usage_counts WHERE workspace_id = workspace;
  INSERT INTO usage_counts (measure, amount)
    SELECT 'records', count(*) FROM records WHERE workspace_id = workspace
    UNION ALL SELECT 'users', count(*) FROM users WHERE workspace_id = workspace
    UNION ALL SELECT 'files', coalesce(sum(coalesce(octet_length(content), object_bytes)), 0) FROM files
      WHERE workspace_id = workspace;
END $$;
--> statement-breakpoint
DO $$
DECLARE workspace uuid;
BEGIN
  PERFORM set_config('sheetwright.lookup', 'on', true);
  FOREACH workspace IN ARRAY ARRAY(SELECT id FROM workspaces) LOOP
    PERFORM set_config('sheetwright.workspace', workspace::text, true);
    PERFORM recount_usage();
  END LOOP;
  PERFORM set_config('sheetwright.workspace', '', true), set_config('sheetwright.lookup', '', true);
END $$;
