drop table wear_revision;

-- All below is derived. After `delete from summary_edition` the portal works it out again.

-- The fleet's figures for one day: 'today', which moves on with the calendar; '2024-06-20'; or, for energy over a
-- period, '2024-01-01/2024-06-20'.
create table summary_edition (
    name text collate "C" primary key,
    used_at timestamptz not null default now(),
    -- The fingerprint of the fleet's history that the summaries' priors were last compared with.
    priors_checked bigint
);

-- Each write gives a row a new mark, so that a refresh that began before the write leaves the row stale.
create sequence summary_mark;

-- The wear of every pump that a well has had, from which each forecast learns.
-- There is no foreign key to the well: its cascade would lock these rows before the writer's turn to mark them.
create table well_history (
    edition text collate "C" not null references summary_edition on delete cascade,
    well_id bigint not null,
    mark bigint not null default nextval('summary_mark'),
    -- 0 is fresh. The larger, the sooner it is refreshed.
    stale smallint not null default 4,
    method text collate "C",
    as_of date,
    refreshed_at timestamptz,
    fingerprint bigint,
    installations json,
    primary key (edition, well_id)
) with (fillfactor = 70, toast_tuple_target = 128);
create index on well_history (well_id);

-- What the fleet's pages need of a well. The JSON is kept apart from the row, so that sorting does not read it.
create table well_summary (
    edition text collate "C" not null references summary_edition on delete cascade,
    well_id bigint not null,
    mark bigint not null default nextval('summary_mark'),
    stale smallint not null default 4,
    method text collate "C",
    as_of date,
    refreshed_at timestamptz,

    verdict text collate "C",
    action text collate "C",
    urgency smallint,
    model text collate natural_order,
    cost double precision,
    saving_kwh_per_year double precision,
    saving_low_kwh_per_year double precision,
    saving_high_kwh_per_year double precision,

    flow_m3h double precision,
    head_loss_m double precision,
    specific_energy_kwh_m3 double precision,

    installed_model text collate natural_order,
    measured_on date,
    measured_loss_pct double precision,
    efficiency_drop_pct double precision,
    limit_month date,
    survey_due_since date,
    needs_other_than_pump boolean,
    has_remarks boolean,
    failed_checks integer,

    assessed_on date,
    placement text collate "C",
    main_loss text collate "C",
    energy_per_metre double precision,
    wasted_kwh_per_year double precision,
    wasted_money_per_year double precision,
    waste_estimated boolean,

    forecast_installation_id bigint,
    prior double precision[],

    brief json,
    ranking json,
    checks json,
    next_survey json,
    abstraction json,
    plan_need json,
    primary key (edition, well_id)
) with (fillfactor = 70, toast_tuple_target = 512);
create index on well_summary (well_id);
