alter table well
    add column address          text collate natural_order,
    add column passport_number  text collate natural_order,
    add column cadastral_number text collate natural_order,
    add column licence          text collate natural_order,
    add column dynamic_level_m  double precision,
    add column book_multiplier  double precision;

alter table installation
    add column installed_on_assumed   boolean not null default false,
    add column riser_length_assumed   boolean not null default false,
    add column riser_diameter_assumed boolean not null default false;

alter table pump add column number_assumed boolean not null default false;

alter table pump_model add column rated_point_assumed boolean not null default false;

create table well_note (
    id bigint primary key,
    version bigint not null,
    import_id bigint,
    well_id bigint not null references well,
    name text collate natural_order not null,
    text text collate natural_order not null,
    unique (well_id, name)
);

create table meter_book_month (
    id bigint primary key,
    version bigint not null,
    import_id bigint,
    well_id bigint not null references well,
    month date not null check (extract(day from month) = 1),
    volume_m3 double precision,
    energy_kwh double precision,
    hours double precision,
    unique (well_id, month)
);
create index on meter_book_month (month desc, id);

create table meter_reading (
    id bigint primary key,
    version bigint not null,
    import_id bigint,
    well_id bigint not null references well,
    date date not null,
    water_meter_m3 double precision,
    energy_meter_kwh double precision,
    multiplier double precision,
    new_water_meter_m3 double precision,
    new_energy_meter_kwh double precision,
    volume_m3 double precision,
    energy_kwh double precision,
    hours double precision,
    unique (well_id, date)
);
create index on meter_reading (date desc, id);

alter table well_summary
    add column judged_on   text collate "C",
    add column visit_stake double precision,
    add column visit       json;

-- A day's or a month's total is no longer taken for a duty. Only logs that have such days are summarised again.
update telemetry_well w set method = 2
where method = 1 and not exists (select from telemetry_day d where d.well_id = w.well_id and d.samples <= 2);
