create table field_node (
    id bigint primary key,
    version bigint not null,
    import_id bigint,
    intake_id bigint not null references intake,
    name text collate natural_order not null,
    match_key text not null,
    elevation_m double precision not null,
    well_id bigint references well,
    outlet_head_m double precision,
    demand_m3h double precision,
    frequency_hz double precision,
    throttle_coefficient double precision,
    east_m double precision,
    north_m double precision,
    unique (intake_id, match_key),
    -- Deferred, so that one import can swap the wells of two nodes.
    unique (well_id) deferrable initially deferred
);

-- A pipe names its ends as a spreadsheet does. They are matched to the nodes by their keys.
create table field_pipe (
    id bigint primary key,
    version bigint not null,
    import_id bigint,
    intake_id bigint not null references intake,
    name text collate natural_order not null,
    match_key text not null,
    from_node text collate natural_order not null,
    to_node text collate natural_order not null,
    length_m double precision not null,
    diameter_mm double precision not null,
    resistance_s2m6 double precision,
    hazen_williams_c double precision,
    material text,
    resistance_factor double precision,
    local_loss_coefficient double precision,
    check_valve boolean not null,
    closed boolean not null,
    unique (intake_id, match_key)
);

create table well_interference (
    id bigint primary key,
    version bigint not null,
    import_id bigint,
    well_id bigint not null references well,
    neighbour_id bigint not null references well,
    neighbour_flow_m3h double precision not null,
    added_drawdown_m double precision not null,
    unique (well_id, neighbour_id)
);

-- An EPANET file, as it was uploaded. While an intake has one, it is the intake's model.
create table field_file (
    intake_id bigint primary key references intake,
    name text not null,
    content bytea not null
);

create table field_file_tie (
    intake_id bigint not null references field_file on delete cascade,
    pump text not null,
    well_id bigint not null references well,
    takes text not null,
    primary key (intake_id, pump)
);

-- What a fit to the logs multiplies a pipe's friction by.
create table field_file_factor (
    intake_id bigint not null references field_file on delete cascade,
    pipe text not null,
    factor double precision not null,
    primary key (intake_id, pipe)
);
