-- Rows as they were before an import filled them in or replaced their values. They are read only to undo it, all at
-- once, so a stretch of them is one row of arrays: a row for each sample cost such an import a tenth of its time.
-- A channel that the whole stretch lacks may be null.
create table telemetry_stretch (
    by_import_id bigint not null,
    well_id bigint not null,
    import_id bigint,
    times timestamptz[] not null,
    flow_m3h double precision[],
    pressure_mpa double precision[],
    outlet_pressure_mpa double precision[],
    dynamic_level_m double precision[],
    power_kw double precision[],
    frequency_hz double precision[],
    water_meter_m3 double precision[],
    energy_meter_kwh double precision[]
);

-- Readings hardly compress, and trying is slow.
alter table telemetry_stretch
    alter times set storage external,
    alter flow_m3h set storage external,
    alter pressure_mpa set storage external,
    alter outlet_pressure_mpa set storage external,
    alter dynamic_level_m set storage external,
    alter power_kw set storage external,
    alter frequency_hz set storage external,
    alter water_meter_m3 set storage external,
    alter energy_meter_kwh set storage external;

insert into telemetry_stretch
select by_import_id, well_id, import_id,
       array_agg(time order by time),
       array_agg(flow_m3h order by time),
       array_agg(pressure_mpa order by time),
       array_agg(outlet_pressure_mpa order by time),
       array_agg(dynamic_level_m order by time),
       array_agg(power_kw order by time),
       array_agg(frequency_hz order by time),
       array_agg(water_meter_m3 order by time),
       array_agg(energy_meter_kwh order by time)
from telemetry_overwritten
group by by_import_id, well_id, import_id, date_trunc('week', time);

drop table telemetry_overwritten;
alter table telemetry_stretch rename to telemetry_overwritten;
create index on telemetry_overwritten (by_import_id);
create index on telemetry_overwritten (import_id);
