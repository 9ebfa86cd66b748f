create table account (
    id            bigint generated always as identity primary key,
    version       bigint  not null default 0,
    login         text    not null,
    full_name     text,
    role          text    not null check (role in ('VIEWER', 'ENGINEER', 'ADMIN')),
    password_hash text    not null,
    -- Of the NAPOR_ADMIN_PASSWORD last applied, to tell a new value from the same one.
    setting_hash  text,
    disabled      boolean not null default false,
    demo          boolean not null default false,
    last_login_at timestamptz
);
create unique index account_login on account (lower(login));

-- Sessions and API tokens. Only the SHA-256 of a secret is kept.
create table access_key (
    id           bigint generated always as identity primary key,
    account_id   bigint      not null references account on delete cascade,
    kind         text        not null check (kind in ('SESSION', 'TOKEN')),
    hash         text        not null unique,
    name         text        not null,
    created_at   timestamptz not null,
    last_used_at timestamptz
);
create index access_key_account on access_key (account_id);

-- The source is a hash of the login tried and the client's address: people type passwords into the login field.
create table login_attempt (
    source   text primary key,
    attempts integer     not null,
    turn_at  timestamptz not null
);
