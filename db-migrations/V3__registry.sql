create extension if not exists btree_gist;

create table intake (
    id bigint primary key,
    version bigint not null,
    import_id bigint,
    name text collate natural_order not null,
    address text collate natural_order,
    time_zone text not null,
    required_flow_m3h double precision,
    provenance text,
    note text collate natural_order,
    match_key text collate "C" not null,
    unique (match_key)
);

create table well (
    id bigint primary key,
    version bigint not null,
    import_id bigint,
    intake_id bigint not null references intake,
    number text collate natural_order not null,
    status text,
    year_drilled integer,
    aquifer text collate natural_order,
    depth_m double precision,
    casing_diameter_mm double precision,
    filter_top_m double precision,
    filter_bottom_m double precision,
    static_level_m double precision,
    specific_yield_m3h_m double precision,
    required_flow_m3h double precision,
    permitted_abstraction_m3_day double precision,
    permitted_drawdown_m double precision,
    main_length_m double precision,
    main_diameter_mm double precision,
    main_material text,
    pressure_class_mpa double precision,
    surge_tank_l double precision,
    ground_elevation_m double precision,
    latitude double precision,
    longitude double precision,
    note text collate natural_order,
    match_key text collate "C" not null,
    unique (intake_id, match_key)
);

create table pump_model (
    id bigint primary key,
    version bigint not null,
    import_id bigint,
    name text collate natural_order not null,
    maker text collate natural_order,
    impeller_material text collate natural_order,
    steel_grade text,
    outer_diameter_mm double precision,
    price double precision,
    provenance text,
    rated_flow_m3h double precision not null,
    rated_head_m double precision not null,
    min_flow_m3h double precision,
    max_flow_m3h double precision,
    motor_power_kw double precision,
    motor_efficiency_pct double precision,
    rated_speed_rpm double precision,
    motor_diameter_mm double precision,
    match_key text collate "C" not null,
    unique (match_key)
);

create table catalogue_point (
    model_id bigint not null references pump_model on delete cascade,
    position integer not null,
    flow_m3h double precision not null,
    head_m double precision not null,
    power_kw double precision,
    npsh_m double precision,
    primary key (model_id, position)
);

create table pump (
    id bigint primary key,
    version bigint not null,
    import_id bigint,
    number text collate natural_order not null,
    model_id bigint not null references pump_model,
    serial_number text collate natural_order,
    year_made integer,
    warranty_until date,
    written_off_on date,
    provenance text,
    motor_model text collate natural_order,
    motor_serial_number text collate natural_order,
    motor_power_kw double precision,
    motor_efficiency_pct double precision,
    motor_current_a double precision,
    motor_voltage_v double precision,
    motor_diameter_mm double precision,
    note text collate natural_order,
    match_key text collate "C" not null,
    unique (match_key)
);
create index on pump (model_id);

-- The day of removal is outside the range, so a pump may go in on the day that another comes out.
-- The exclusions wait for the commit, so that one transaction can close and open installations in any order.
create table installation (
    id bigint primary key,
    version bigint not null,
    import_id bigint,
    well_id bigint not null references well,
    pump_id bigint not null references pump,
    installed_on date not null,
    removed_on date,
    riser_length_m double precision not null,
    riser_diameter_mm double precision not null,
    riser_material text,
    riser_resistance_s2m6 double precision,
    gauge_height_m double precision,
    outlet_diameter_mm double precision,
    local_loss_coefficient double precision,
    airline_length_m double precision,
    meter_loss_m double precision,
    meter_loss_flow_m3h double precision,
    cable_length_m double precision,
    cable_section_mm2 double precision,
    cable_conductor text,
    shroud_diameter_mm double precision,
    starting_method text,
    note text collate natural_order,
    unique (well_id, installed_on),
    check (removed_on >= installed_on),
    constraint one_pump_in_a_well
        exclude using gist (well_id with =, daterange(installed_on, removed_on) with &&) deferrable initially deferred,
    constraint one_well_for_a_pump
        exclude using gist (pump_id with =, daterange(installed_on, removed_on) with &&) deferrable initially deferred
);
create index on installation (pump_id);

create table well_event (
    id bigint primary key,
    version bigint not null,
    import_id bigint,
    well_id bigint not null references well,
    kind text not null,
    date date not null,
    pump_id bigint references pump,
    cause text collate natural_order,
    cost double precision,
    warranty boolean not null,
    note text collate natural_order,
    unique (well_id, date, kind)
);
create index on well_event (pump_id);
