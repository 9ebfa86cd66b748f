delete from summary_edition;
alter table well_summary
    add column saving_per_year       double precision,
    add column saving_error_per_year double precision,
    add column log_stopped           boolean,
    add column meter_doubts          integer,
    -- Two years of water and energy, which end with this month.
    add column last_month            date,
    add column monthly_m3            real[],
    add column monthly_kwh           real[];

-- What the first page last showed a user of each well, and what it showed at the end of their visit before.
-- Each array is the verdict's place in its order, the failed checks, whether the log had stopped, and the meters' doubts.
create table seen_well (
    login text not null,
    well_id bigint not null references well on delete cascade,
    seen integer[] not null,
    earlier integer[] not null,
    primary key (login, well_id)
);
create index on seen_well (well_id);

create table last_visit (
    login text primary key,
    seen_at timestamptz not null,
    earlier_at timestamptz not null
);
