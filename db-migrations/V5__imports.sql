-- Records and samples are written before their import's own row, so they carry its id without a foreign key.
create sequence import_id;

create table import (
    id bigint primary key,
    kind text not null,
    state text not null,
    login text collate natural_order not null,
    started_at timestamptz not null,
    file_name text collate natural_order not null,
    size_bytes bigint not null,
    file_kept boolean not null,
    batch bigint not null,
    corrections jsonb not null,
    imported bigint not null,
    unchanged bigint not null,
    share_read double precision not null,
    rows_read integer not null,
    cancel_asked boolean not null,
    reported_at timestamptz not null,
    refusal integer not null,
    problems jsonb not null,
    undone_by text,
    undone_at timestamptz
);
create index on import (started_at);
create index on import (batch);
create index on import (state) where state not in ('DONE', 'UNDONE');

-- Each part is deflated by itself, so PostgreSQL need not try again.
create table import_file_part (
    import_id bigint not null references import on delete cascade,
    position integer not null,
    content bytea not null,
    primary key (import_id, position)
);
alter table import_file_part alter content set storage external;

-- A shape is a hash of a kind and a table's headings.
create table remembered_correction (
    shape text not null,
    name text not null,
    value text not null,
    primary key (shape, name)
);
