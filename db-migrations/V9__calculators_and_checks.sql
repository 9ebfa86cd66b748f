create table water_analysis (
    id bigint primary key,
    version bigint not null,
    import_id bigint,
    well_id bigint not null references well,
    date date not null,
    sand_mg_l double precision,
    chloride_mg_l double precision,
    temperature_c double precision,
    ph double precision,
    iron_mg_l double precision,
    unique (well_id, date)
);

create table electrical_reading (
    id bigint primary key,
    version bigint not null,
    import_id bigint,
    well_id bigint not null references well,
    date date not null,
    insulation_mohm double precision,
    first_voltage_v double precision,
    second_voltage_v double precision,
    third_voltage_v double precision,
    first_current_a double precision,
    second_current_a double precision,
    third_current_a double precision,
    power_factor double precision,
    unique (well_id, date)
);

create table saved_calculation (
    id bigint primary key,
    version bigint not null,
    import_id bigint,
    well_id bigint not null references well,
    name text collate natural_order not null,
    date date not null,
    note text collate natural_order,
    calculator text not null,
    inputs text not null,
    unique (well_id, name, date)
);

create table acceptance_grade (
    id bigint primary key,
    version bigint not null,
    import_id bigint,
    name text collate natural_order not null,
    match_key text not null unique,
    flow_below_pct double precision not null,
    flow_above_pct double precision not null,
    head_below_pct double precision not null,
    head_above_pct double precision not null,
    efficiency_below_pct double precision not null,
    power_above_pct double precision
);

-- The grades of ISO 9906 of 1999 and of 2012, as makers summarise them.
insert into acceptance_grade (id, version, name, match_key, flow_below_pct, flow_above_pct, head_below_pct, head_above_pct,
                              efficiency_below_pct, power_above_pct)
select nextval('record_id'), 0, grade.*
from (values
    ('1 (1999)', '1', 4.5, 4.5, 3, 3, 3, null),
    ('2 (1999)', '2', 8, 8, 5, 5, 5, null),
    ('A (1999)', 'A', 9, 9, 7, 7, 7, 9),
    ('1U', '1U', 0, 10, 0, 6, 0, 10),
    ('1E', '1E', 5, 5, 3, 3, 0, 4),
    ('1B', '1B', 5, 5, 3, 3, 3, 4),
    ('2B', '2B', 8, 8, 5, 5, 5, 8),
    ('2U', '2U', 0, 16, 0, 10, 5, 16),
    ('3B', '3B', 9, 9, 7, 7, 7, 9)
) grade;
