-- Long lists show the newest records first, and pumps by number.
create index on pump (number);
create index on installation (installed_on desc, id);
create index on well_event (date desc, id);
create index on bench_test (date desc, id);
create index on survey (date desc, id);
create index on level_reading (date desc, id);
create index on monthly_hours (month desc, id);
create index on water_analysis (date desc, id);
create index on electrical_reading (date desc, id);
-- One import may log thousands of changes in the same instant.
drop index change_made_at_idx;
create index on change (made_at, id);
