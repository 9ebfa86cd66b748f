create table instrument (
    id bigint primary key,
    version bigint not null,
    import_id bigint,
    well_id bigint not null references well,
    measures text not null,
    in_service_from date not null,
    make text collate natural_order,
    serial_number text collate natural_order,
    accuracy_class_pct double precision not null,
    span double precision,
    velocity_term_pct double precision,
    calibrated_on date,
    calibration_months integer,
    note text collate natural_order,
    unique (well_id, measures, in_service_from)
);
