-- Tells each copy of the portal which of its cached figures are stale. Row 0 counts the commits that changed anything;
-- any other row holds the last of them to touch a well, a pump, a model or an intake. A row outlives its record, since
-- a deletion is a change too.
create table wear_revision (
    record_id bigint primary key,
    revision  bigint not null
);
create index wear_revision_since on wear_revision (revision);
