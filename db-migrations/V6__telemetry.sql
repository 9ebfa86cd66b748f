-- A well that has a log. Writers lock its row, so that a well's samples and summaries change one import at a time.
create table telemetry_well (
    well_id bigint primary key references well,
    -- The version of the method that made its summaries.
    method integer not null
);

-- One partition a year, made when first needed. There is no foreign key: checking one for each of millions of rows
-- would triple the time of an import, and telemetry_well holds the well in place.
create table telemetry_sample (
    well_id bigint not null,
    time timestamptz not null,
    -- The last import that wrote the row.
    import_id bigint,
    flow_m3h double precision,
    pressure_mpa double precision,
    outlet_pressure_mpa double precision,
    dynamic_level_m double precision,
    power_kw double precision,
    frequency_hz double precision,
    water_meter_m3 double precision,
    energy_meter_kwh double precision,
    primary key (well_id, time)
) partition by range (time);

-- Where an import's rows lie, so that undoing it needs no index on import_id.
create table telemetry_import (
    import_id bigint not null,
    well_id bigint not null references well on delete cascade,
    first_time timestamptz not null,
    last_time timestamptz not null,
    primary key (import_id, well_id)
);
create index on telemetry_import (well_id);

-- A row as it was before an import filled it in or replaced its values.
create table telemetry_overwritten (
    by_import_id bigint not null,
    like telemetry_sample,
    primary key (by_import_id, well_id, time)
);
create index on telemetry_overwritten (import_id);

create table telemetry_exclusion (
    id bigint generated always as identity primary key,
    well_id bigint not null references well on delete cascade,
    starts_at timestamptz not null,
    ends_at timestamptz not null check (ends_at > starts_at),
    note text not null,
    made_by text not null
);
create index on telemetry_exclusion (well_id);

-- Derived from the samples and the exclusions, by the days of the intake's time zone. It can be rebuilt from nothing,
-- so its packed columns (napor.telemetry.DayCodec) may change with the method.
create table telemetry_day (
    well_id bigint not null,
    day date not null,
    samples integer not null,
    starts integer not null,
    covered_hours double precision not null,
    running_hours double precision,
    volume_m3 double precision,
    energy_kwh double precision,
    static_level_m double precision,
    -- A bit for each channel whose sensor was stuck when the day ended.
    frozen integer not null,
    points bytea not null,
    detail bytea not null,
    primary key (well_id, day)
);

-- Loggers' files that are being made into a survey. They move to the survey when it is saved.
create table logger_file (
    id bigint generated always as identity primary key,
    draft uuid not null,
    well_id bigint not null references well on delete cascade,
    name text not null,
    added_at timestamptz not null,
    content bytea not null
);
create index on logger_file (draft);
