create table bench_test (
    id bigint primary key,
    version bigint not null,
    import_id bigint,
    pump_id bigint not null references pump,
    date date not null,
    protocol_number text collate natural_order,
    performed_by text collate natural_order,
    note text collate natural_order,
    gauge_height_m double precision,
    outlet_diameter_mm double precision,
    inlet_diameter_mm double precision,
    riser_length_m double precision,
    riser_diameter_mm double precision,
    local_loss_coefficient double precision,
    guaranteed_flow_m3h double precision,
    guaranteed_head_m double precision,
    guaranteed_speed_rpm double precision,
    guaranteed_efficiency_pct double precision,
    guaranteed_power_kw double precision,
    unique (pump_id, date)
);

create table bench_point (
    bench_test_id bigint not null references bench_test on delete cascade,
    position integer not null,
    flow_m3h double precision not null,
    head_m double precision,
    pressure_mpa double precision,
    inlet_pressure_mpa double precision,
    dynamic_level_m double precision,
    speed_rpm double precision,
    power_kw double precision,
    current_a double precision,
    voltage_v double precision,
    power_factor double precision,
    efficiency_pct double precision,
    shaft_power_kw double precision,
    pump_efficiency_pct double precision,
    primary key (bench_test_id, position)
);

create table survey (
    id bigint primary key,
    version bigint not null,
    import_id bigint,
    well_id bigint not null references well,
    date date not null,
    static_level_m double precision,
    commissioning boolean not null,
    performed_by text collate natural_order,
    note text collate natural_order,
    unique (well_id, date)
);

create table survey_step (
    survey_id bigint not null references survey on delete cascade,
    position integer not null,
    flow_m3h double precision not null,
    pressure_mpa double precision not null,
    dynamic_level_m double precision,
    airline_pressure_mpa double precision,
    outlet_pressure_mpa double precision,
    frequency_hz double precision,
    power_kw double precision,
    current_a double precision,
    voltage_v double precision,
    power_factor double precision,
    efficiency_pct double precision,
    shaft_power_kw double precision,
    pump_efficiency_pct double precision,
    primary key (survey_id, position)
);

create table level_reading (
    id bigint primary key,
    version bigint not null,
    import_id bigint,
    well_id bigint not null references well,
    date date not null,
    static_level_m double precision,
    dynamic_level_m double precision,
    flow_m3h double precision,
    sounded_depth_m double precision,
    unique (well_id, date)
);

create table monthly_hours (
    id bigint primary key,
    version bigint not null,
    import_id bigint,
    well_id bigint not null references well,
    month date not null,
    hours double precision not null,
    check (extract(day from month) = 1),
    unique (well_id, month)
);
