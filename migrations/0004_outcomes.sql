-- +goose Up

-- When an entry of the system was last replaced by another. Its owner may want the answer back.
alter table rdu_store.systems add left_at timestamptz;

-- An entry whose rerun was cancelled has its last outcome, so only one with none is cancelled.
create or replace view rdu_store.states as
select e.id, e.collection, e.name, e.system_id, state.status,
       e.variables, e.parameters, e.equations, e.inequations, e.source, e.metadata, e.submitted_at,
       s.fingerprint, s.solutions, s.dimension, s.chain_count, s.factor_count, s.case_count,
       s.extras -> 'cases_missing' as cases_missing,
       case when state.status = s.status then s.extras -> 'verification' end as verification,
       case when state.status = s.status then s.extras -> 'verification' ->> 'verdict' end as verdict,
       -- An answer that waits for its cases or its check is not done yet.
       case when s.answer is not null and not e.cancelled and not e.bystander
                 and (j.complete and s.case_count is null or j.verify and not s.extras @> '{"verification": {"verdict": "right"}}')
            then case when j.worker_id is null then 'queued' else 'running' end
            else state.status end as progress,
       case when state.status = s.status then s.seconds end as seconds,
       case when state.status = s.status then s.error else e.error end as error,
       case when state.status = s.status then s.engine_version end as engine_version,
       case when state.status = s.status then s.finished_at end as finished_at
from rdu_store.entries e
left join rdu_store.systems s on s.id = e.system_id
left join rdu_store.jobs j on j.system_id = e.system_id
cross join lateral (
    select case
        when e.system_id is null then 'invalid'
        when s.answer is not null then s.status
        when e.cancelled or j.id is null then coalesce(s.status, 'cancelled')
        when j.worker_id is not null then 'running'
        else 'queued'
    end as status
) state;

-- A limit that was reached has the message of the attempt that reached it, and not that of
-- a later one at a lower limit.
update rdu_store.systems s set (error, seconds) = (a.error, a.seconds)
from (
    select distinct on (s.id) s.id, a.error, a.seconds
    from rdu_store.systems s join rdu_store.attempts a on a.system_id = s.id and a.status = s.status
    where s.status = 'timeout' and a.timeout_seconds = s.timeout_seconds
       or s.status = 'out_of_memory' and a.memory_bytes = s.memory_bytes
    order by s.id, a.finished_at desc
) a
where a.id = s.id and a.error <> s.error;

create or replace view public.schedules as
select name, cron, time_zone, filter,
       (settings ->> 'timeout_ns')::double precision / 1e9 as timeout_seconds,
       (settings ->> 'first_try_ns')::double precision / 1e9 as first_try_seconds,
       (settings ->> 'memory_bytes')::bigint as memory_bytes,
       case settings ->> 'priority' when '1' then 'high' when '-1' then 'low' else 'normal' end as priority,
       next_at, last_at, last_entries, error, created_at,
       settings @> '{"complete": true}' as complete, settings @> '{"verify": true}' as verify,
       settings @> '{"untried": true}' as untried
from rdu_store.schedules;

comment on column public.schedules.untried is 'Whether it leaves out what the engine has tried at its limits or higher.';
