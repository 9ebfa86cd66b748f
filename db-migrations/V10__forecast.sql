-- Counts the committed changes that touch a well, a pump, a model or an intake, so that each copy of the portal can
-- tell which part of its cached fleet history is stale. A row outlives its record, since a deletion is a change too.
create table wear_revision (
    record_id bigint primary key,
    revision  bigint not null
);
