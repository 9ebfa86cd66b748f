-- An intake without a zone of its own has the portal's, which is Europe/Minsk until it is set.
alter table intake alter column time_zone drop not null;

-- An import gave its new intakes Europe/Minsk unasked. Those whose zone nobody has touched now follow the portal's.
-- Their lines in the change log follow suit, since undoing an import compares a record with its line.
with unasked as (
    update intake set time_zone = null
    where time_zone = 'Europe/Minsk'
      and exists (select from change where record_id = intake.id and before is null and import_id is not null)
      and not exists (select from change where record_id = intake.id and after ->> 'time_zone' <> 'Europe/Minsk')
    returning id)
update change set before = before - 'time_zone', after = after - 'time_zone'
where record_id in (select id from unasked);

-- A utility that has set the tariff and every cost has nothing left to confirm.
insert into setting (name, value)
select 'prices.confirmed', coalesce((select value from setting where name = 'currency'), 'BYN')
where 8 = (
    select count(*) from setting
    where name in ('tariff.price', 'cost.crane', 'cost.crew', 'cost.disinfection', 'cost.downtime', 'cost.pumpPerKw',
                   'cost.converterPerKw', 'cost.regeneration'));
