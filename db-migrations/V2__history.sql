-- Names sort as people expect (2, 4в, 10в), and lower() knows Cyrillic whatever the database's own locale.
create collation natural_order (provider = icu, locale = 'ru-u-kn-true');

-- One sequence for every kind of record, so that an id alone names a record.
create sequence record_id increment by 50;

create sequence change_id increment by 50;

create table change (
    id bigint primary key,
    made_at timestamptz not null,
    login text collate natural_order not null,
    kind text not null,
    record_id bigint,
    label text collate natural_order not null,
    before jsonb,
    after jsonb,
    import_id bigint
);
create index on change (made_at);
create index on change (record_id);
create index on change (import_id) where import_id is not null;

create table setting (
    name text primary key,
    value text not null
);

create table attachment (
    id bigint generated always as identity primary key,
    record_id bigint not null,
    name text not null,
    size_bytes bigint not null,
    added_at timestamptz not null,
    added_by text not null,
    content bytea not null
);
create index on attachment (record_id);
