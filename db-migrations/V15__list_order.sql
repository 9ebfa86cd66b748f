-- Lists show the newest records first, and pumps by number.
create index on pump (number);
create index on installation (installed_on);
create index on well_event (date);
create index on bench_test (date);
create index on survey (date);
create index on level_reading (date);
create index on monthly_hours (month);
create index on water_analysis (date);
create index on electrical_reading (date);
-- One import may log thousands of changes in the same instant.
drop index change_made_at_idx;
create index on change (made_at, id);
