-- When its author saw what it would replace.
alter table import add previewed_at timestamptz;

-- A correction belongs to the import that made it, and counts while that import stands. A null takes an earlier one back.
alter table remembered_correction
    drop constraint remembered_correction_pkey,
    alter value drop not null,
    add import_id bigint references import on delete cascade;

update remembered_correction r
set import_id = (
    select min(i.id)
    from import i
    where i.state = 'DONE'
      and r.shape = any (string_to_array(i.corrections ->> 'shapes', ' '))
      and r.value = case r.name when 'kind' then i.kind else i.corrections ->> r.name end);

-- Those of imports that failed or were undone.
delete from remembered_correction where import_id is null;

alter table remembered_correction add primary key (shape, name, import_id);
create index on remembered_correction (import_id);
