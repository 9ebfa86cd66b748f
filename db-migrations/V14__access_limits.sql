-- The ids of the intakes that a user is limited to; null is no limit. Ids are never reused, so a deleted intake's does
-- no harm, and a user whose last intake is deleted sees none.
alter table account add column intakes bigint[] check (intakes is null or role <> 'ADMIN');

-- The subject is the identity provider's own lasting name for the person, noted at their first single sign-on.
alter table account
    add column single_sign_on boolean not null default false,
    add column sign_on_subject text;

alter table access_key add column scope text not null default 'FULL' check (scope in ('FULL', 'PUSH_LOGS'));

-- The intakes that its author was limited to, and so all that it can tell of; null is any.
alter table import add column intakes bigint[];
