-- The optional steps of a solve are stored in one way: a set of them as bits, 1 for --complete
-- and 2 for --verify, and what became of them as the JSON of a step.Record.

-- +goose Up

alter table rdu_store.systems rename extras to steps;
update rdu_store.systems set steps = jsonb_strip_nulls(jsonb_build_object(
    'asked', nullif((steps ? 'complete')::int + 2 * (steps ? 'verify')::int, 0),
    'done', nullif((case_count is not null)::int + 2 * (steps @> '{"verification": {"verdict": "right"}}')::int, 0),
    'shortfalls', (
        select jsonb_agg(jsonb_build_object('step', step, 'cause', coalesce(why ->> 'cause', ''),
                                            'reason', coalesce(why ->> 'reason', ''), 'limits', coalesce(limits, '{}'))
                         order by step)
        from (values (1, steps -> 'cases_missing', steps -> 'cases_limits'),
                     (2, steps -> 'verification', steps -> 'check_limits')) s (step, why, limits)
        where step = 1 and why is not null or why ->> 'verdict' = 'unchecked'),
    'refutation', case when steps @> '{"verification": {"verdict": "wrong"}}'
                       then coalesce(steps -> 'verification' ->> 'reason', '') end))
where steps <> '{}' or case_count is not null;

update rdu_store.schedules
set settings = settings - 'complete' - 'verify' || jsonb_build_object(
    'steps', (settings @> '{"complete": true}')::int + 2 * (settings @> '{"verify": true}')::int)
where settings ?| '{complete,verify}';

alter table rdu_store.jobs add steps integer not null default 0;
update rdu_store.jobs set steps = complete::int + 2 * verify::int where complete or verify;

-- The steps that a record has as done, and the shortfall of one.
-- +goose StatementBegin
create function rdu_store.done(steps jsonb) returns integer
language sql immutable parallel safe as $$ select coalesce((steps ->> 'done')::integer, 0) $$;
-- +goose StatementEnd

-- +goose StatementBegin
create function rdu_store.shortfall(steps jsonb, step integer) returns jsonb
language sql immutable parallel safe as $$
    select case when steps ? 'shortfalls'
                then jsonb_path_query_first(steps, '$.shortfalls[*] ? (@.step == $step)', ('{"step":' || step::text || '}')::jsonb) end
$$;
-- +goose StatementEnd

create or replace view rdu_store.states as
select e.id, e.collection, e.name, e.system_id, state.status,
       e.variables, e.parameters, e.equations, e.inequations, e.source, e.metadata, e.submitted_at,
       s.fingerprint, s.solutions, s.dimension, s.chain_count, s.factor_count, s.case_count,
       rdu_store.shortfall(s.steps, 1) as cases_missing,
       case when state.status = s.status and s.steps ? 'refutation' then jsonb_build_object('reason', s.steps -> 'refutation')
            when state.status = s.status then rdu_store.shortfall(s.steps, 2) end as verification,
       case when state.status is distinct from s.status then null
            when s.steps ? 'refutation' then 'wrong'
            when rdu_store.done(s.steps) & 2 <> 0 then 'right'
            when rdu_store.shortfall(s.steps, 2) is not null then 'unchecked' end as verdict,
       -- An answer that waits for a step is not done yet.
       case when s.answer is not null and not e.cancelled and not e.bystander and j.steps & ~rdu_store.done(s.steps) <> 0
            then case when j.worker_id is null then 'queued' else 'running' end
            else state.status end as progress,
       case when state.status = s.status then s.seconds end as seconds,
       case when state.status = s.status then s.error else e.error end as error,
       case when state.status = s.status then s.engine_version end as engine_version,
       case when state.status = s.status then s.finished_at end as finished_at,
       case when state.status = s.status then s.steps end as steps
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

alter table rdu_store.jobs drop complete, drop verify;

create or replace view public.schedules as
select name, cron, time_zone, filter,
       (settings ->> 'timeout_ns')::double precision / 1e9 as timeout_seconds,
       (settings ->> 'first_try_ns')::double precision / 1e9 as first_try_seconds,
       (settings ->> 'memory_bytes')::bigint as memory_bytes,
       case settings ->> 'priority' when '1' then 'high' when '-1' then 'low' else 'normal' end as priority,
       next_at, last_at, last_entries, error, created_at,
       coalesce((settings ->> 'steps')::integer, 0) & 1 <> 0 as complete,
       coalesce((settings ->> 'steps')::integer, 0) & 2 <> 0 as verify,
       settings @> '{"untried": true}' as untried
from rdu_store.schedules;
