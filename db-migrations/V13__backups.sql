-- A row is written when a backup ends, so one that dies with its portal leaves none. While it runs it holds an
-- advisory lock. A later release backs up before it migrates, so these columns stay.
create table backup (
    id bigint generated always as identity primary key,
    -- The time in the schedule that it was made for.
    due_at timestamptz,
    started_at timestamptz not null,
    finished_at timestamptz not null,
    file text not null,
    failure text
);
