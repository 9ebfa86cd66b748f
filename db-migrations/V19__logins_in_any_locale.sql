-- lower() must know Cyrillic whatever the database's own locale. A database in the C locale may already hold both
-- «Инженер» and «инженер»: they stay two users, and Accounts, under its lock, refuses any more such twins.
drop index account_login;
alter table account alter column login type text collate natural_order;
create unique index account_login on account (login);
create index account_folded_login on account (lower(login));
