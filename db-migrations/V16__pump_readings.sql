-- On a day of change a well has two readings of a kind: the old pump's, and the one marked as the new pump's.
-- Of those stored, only a survey made at commissioning is the new pump's.
alter table survey add new_pump boolean not null default false, drop constraint survey_well_id_date_key;
create unique index on survey (well_id, date, (new_pump or commissioning));

alter table electrical_reading
    add new_pump boolean not null default false,
    drop constraint electrical_reading_well_id_date_key,
    add unique (well_id, date, new_pump);

alter table level_reading
    add new_pump boolean not null default false,
    drop constraint level_reading_well_id_date_key,
    add unique (well_id, date, new_pump);

alter table pump add sent_for_repair_on date;
