-- The views are a promise: a later migration may add columns at the end, and may
-- not remove or change one. They are in public, so that psql finds them by name.

-- +goose Up

create view public.results as
select collection, name, status, variables, parameters, equations, inequations,
       solutions, dimension, chain_count, factor_count, seconds, error,
       fingerprint, engine_version, source, metadata, submitted_at, finished_at,
       case_count, cases_missing ->> 'reason' as cases_missing, verdict, verification ->> 'reason' as verdict_reason
from rdu_store.states;

comment on view public.results is 'A row for each entry, which is a name in a collection.';
comment on column public.results.collection is 'The collection that the entry was submitted to.';
comment on column public.results.name is 'The name of the entry, unique in its collection.';
comment on column public.results.status is 'solved, positive_dimensional, timeout, out_of_memory, invalid, failed, queued, running or cancelled.';
comment on column public.results.variables is 'The variables, lowest first.';
comment on column public.results.parameters is 'The parameters.';
comment on column public.results.equations is 'The polynomials that must vanish, expanded.';
comment on column public.results.inequations is 'The polynomials that must not vanish, expanded.';
comment on column public.results.solutions is 'The number of distinct complex solutions for generic parameters. Null unless solved.';
comment on column public.results.dimension is 'Of the solution set for generic parameters: -1 if empty, 0 if finite. Null without an answer.';
comment on column public.results.chain_count is 'The number of regular chains. Null without an answer.';
comment on column public.results.factor_count is 'The number of RDU factors. Null without an answer.';
comment on column public.results.seconds is 'The wall time of the solver.';
comment on column public.results.error is 'Why there is no answer, and what to do about it.';
comment on column public.results.fingerprint is 'Equal for entries that are the same system and share one solve. Null if invalid.';
comment on column public.results.engine_version is 'The version of the engine that gave the outcome.';
comment on column public.results.source is 'Where the system was read from.';
comment on column public.results.metadata is 'The keys of the input that rdu does not know.';
comment on column public.results.submitted_at is 'When the entry was submitted or last replaced.';
comment on column public.results.finished_at is 'When the outcome was stored. A duplicate may have been submitted later.';
comment on column public.results.case_count is 'The number of cases. Null without --complete, or if they are missing.';
comment on column public.results.cases_missing is 'Why an answer lacks the cases that were asked for, and what to do about it.';
comment on column public.results.verdict is 'Of --verify: right, unchecked, or wrong, and then the status is failed. Null if no check was asked for.';
comment on column public.results.verdict_reason is 'What is wrong, or why the answer is unchecked.';

create view public.rdu_factors as
select e.collection, e.name, f.factor, f.total_degree, f.terms, f.parameters
from rdu_store.factors f
join rdu_store.entries e on e.id = f.entry_id;

comment on view public.rdu_factors is 'A row for each entry and irreducible factor of its RDU polynomial. The chains hold where no factor vanishes.';
comment on column public.rdu_factors.collection is 'The collection of the entry.';
comment on column public.rdu_factors.name is 'The name of the entry.';
comment on column public.rdu_factors.factor is 'The factor in its one spelling: a-b, never b-a or 2*a-2*b. Indexed for equality.';
comment on column public.rdu_factors.total_degree is 'The total degree of the factor.';
comment on column public.rdu_factors.terms is 'The number of terms of the factor.';
comment on column public.rdu_factors.parameters is 'The parameters that occur in the factor.';

-- The rows of a JSON list of chains. The one spelling ends its first term with the
-- leading power of the main variable.
-- +goose StatementBegin
create function rdu_store.chain_rows(chains jsonb)
returns table (chain integer, "position" integer, variable text, degree integer, polynomial text, inequations text[])
language sql immutable parallel safe as $$
    select c.number::integer, p.number::integer, split_part(leader.power, '^', 1),
           case when p.polynomial is not null then coalesce(nullif(split_part(leader.power, '^', 2), '')::integer, 1) end,
           p.polynomial, array(select jsonb_array_elements_text(c.body -> 'inequations'))
    from jsonb_array_elements(chains) with ordinality c (body, number)
    left join jsonb_array_elements_text(c.body -> 'polynomials') with ordinality p (polynomial, number) on true
    cross join lateral (
        select substring(split_part(split_part(p.polynomial, '+', 1), '-', 1) from '[^*]*$') as power
    ) leader
$$;
-- +goose StatementEnd

create view public.chains as
select e.collection, e.name, chain, position, variable, degree, polynomial, r.inequations
from rdu_store.entries e
join rdu_store.answers a on a.entry_id = e.id
cross join rdu_store.chain_rows(a.answer -> 'chains') r;

comment on view public.chains is 'A row for each polynomial of each regular chain of each entry. A chain with no polynomial has one row, with nulls for it.';
comment on column public.chains.collection is 'The collection of the entry.';
comment on column public.chains.name is 'The name of the entry.';
comment on column public.chains.chain is 'The number of the chain in the answer, from 1.';
comment on column public.chains.position is 'The place of the polynomial in its chain, from 1, lowest variable first.';
comment on column public.chains.variable is 'The main variable of the polynomial.';
comment on column public.chains.degree is 'The degree of the polynomial in its main variable.';
comment on column public.chains.polynomial is 'The polynomial, expanded, in the names of the entry.';
comment on column public.chains.inequations is 'The polynomials that must not vanish on the chain, the same on each of its rows.';

create view public.attempts as
select s.fingerprint, a.status, a.timeout_seconds, a.memory_bytes, a.seconds, a.peak_memory_bytes,
       a.solutions, a.answer_digest, a.error, w.name as worker, w.engine_version, a.started_at, a.finished_at
from (
    select system_id, worker_id, status, timeout_seconds, memory_bytes, seconds, peak_memory_bytes,
           solutions, answer_digest, error, started_at, finished_at
    from rdu_store.attempts
    union all
    select system_id, worker_id, 'running', try_seconds, memory_bytes, null, null,
           null, null, null, started_at, null
    from rdu_store.jobs
    where worker_id is not null
) a
join rdu_store.systems s on s.id = a.system_id
left join rdu_store.workers w on w.id = a.worker_id;

comment on view public.attempts is 'A row for each run of the solver, past or present. Join it to results on fingerprint.';
comment on column public.attempts.fingerprint is 'The system that was attempted.';
comment on column public.attempts.status is 'As in results; also lost if the worker died, and interrupted if it handed the system back.';
comment on column public.attempts.timeout_seconds is 'The time limit.';
comment on column public.attempts.memory_bytes is 'The memory limit.';
comment on column public.attempts.seconds is 'The wall time of the solver. Null if it did not run to an outcome.';
comment on column public.attempts.peak_memory_bytes is 'The most memory that the solver was seen to use.';
comment on column public.attempts.solutions is 'The number of solutions that the attempt found.';
comment on column public.attempts.answer_digest is 'Equal for two attempts at a system if they gave the same answer, cases aside. Null without an answer.';
comment on column public.attempts.error is 'Why the attempt gave no answer.';
comment on column public.attempts.worker is 'The name of the worker: by default its host and process id.';
comment on column public.attempts.engine_version is 'The version of the engine in that worker.';
comment on column public.attempts.started_at is 'When the worker took the system.';
comment on column public.attempts.finished_at is 'When the end of the attempt was stored. Null while it runs.';

create view public.duplicates as
select s.fingerprint, count(*) as entries,
       array_agg(e.name order by e.id) as names,
       array_agg(e.collection order by e.id) as collections
from rdu_store.entries e
join rdu_store.systems s on s.id = e.system_id
group by s.fingerprint
having count(*) > 1;

comment on view public.duplicates is 'A row for each system that several entries share.';
comment on column public.duplicates.fingerprint is 'The shared system.';
comment on column public.duplicates.entries is 'The number of entries that share it.';
comment on column public.duplicates.names is 'Their names, in the order of submission.';
comment on column public.duplicates.collections is 'Their collections, in the same order.';

create view public.schedules as
select name, cron, time_zone, filter,
       (settings ->> 'timeout_ns')::double precision / 1e9 as timeout_seconds,
       (settings ->> 'first_try_ns')::double precision / 1e9 as first_try_seconds,
       (settings ->> 'memory_bytes')::bigint as memory_bytes,
       case settings ->> 'priority' when '1' then 'high' when '-1' then 'low' else 'normal' end as priority,
       next_at, last_at, last_entries, error, created_at,
       settings @> '{"complete": true}' as complete, settings @> '{"verify": true}' as verify
from rdu_store.schedules;

comment on view public.schedules is 'A row for each stored, recurring rerun.';
comment on column public.schedules.name is 'The name of the schedule.';
comment on column public.schedules.cron is 'When it fires: five cron fields, or a form such as @daily or @every 10m.';
comment on column public.schedules.time_zone is 'The time zone in which cron is read.';
comment on column public.schedules.filter is 'What it selects, by the keys collections, name, statuses, solutions, factor and outdated. {} is everything.';
comment on column public.schedules.timeout_seconds is 'The time limit. Null if each system keeps its own.';
comment on column public.schedules.first_try_seconds is 'The time limit of a short first try. Null if there is none.';
comment on column public.schedules.memory_bytes is 'The memory limit. Null if each system keeps its own.';
comment on column public.schedules.priority is 'high, normal or low.';
comment on column public.schedules.next_at is 'When it is due. This is in the past while no worker runs.';
comment on column public.schedules.last_at is 'When it last fired. Null if it never has.';
comment on column public.schedules.last_entries is 'The number of entries that it selected then.';
comment on column public.schedules.error is 'Why it cannot fire. Null if nothing is wrong.';
comment on column public.schedules.created_at is 'When it was added.';
comment on column public.schedules.complete is 'Whether it asks for cases.';
comment on column public.schedules.verify is 'Whether it asks for a check of each answer.';
