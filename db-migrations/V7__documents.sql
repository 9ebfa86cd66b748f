-- An issued recommendation. Unlike every other result it is stored, and never worked out again.
create table issued_document (
    id bigint generated always as identity primary key,
    year integer not null,
    serial integer not null,
    well_id bigint not null references well,
    as_of date not null,
    issued_on date not null,
    language text not null,
    verdict text not null,
    method_version integer not null,
    promised_model text,
    promised_saving_kwh_per_year double precision,
    status text not null,
    unique (year, serial)
);
create index on issued_document (well_id);

create table document_step (
    document_id bigint not null references issued_document,
    position integer not null,
    status text not null,
    made_at timestamptz not null,
    login text not null,
    note text,
    primary key (document_id, position)
);

create table document_content (
    id bigint primary key references issued_document,
    file_name text not null,
    sheet text not null,
    pdf bytea not null,
    inputs text not null,
    digests jsonb not null
);
