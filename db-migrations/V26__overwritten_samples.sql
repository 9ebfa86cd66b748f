-- Two B-trees cost an import that adds a channel to stored rows more than the rows themselves. An import's rows are
-- written together and read only all at once, so block ranges find them.
alter table telemetry_overwritten drop constraint telemetry_overwritten_pkey;
drop index telemetry_overwritten_import_id_idx;
create index on telemetry_overwritten using brin (by_import_id, import_id) with (autosummarize = on);
