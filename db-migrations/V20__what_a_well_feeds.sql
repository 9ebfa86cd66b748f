alter table well
    add column feeds                text check (feeds in ('RESERVOIR', 'TOWER', 'PRESSURE')),
    add column network_pressure_mpa double precision,
    add column peak_flow_m3h        double precision,
    add column tested_flow_m3h      double precision,
    add column permitted_flow_m3h   double precision;

alter table survey
    add column current_side text check (current_side in ('MAINS', 'MOTOR'));
