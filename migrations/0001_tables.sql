-- The tables are rdu's own and may change with any release. Users read the
-- views of the next migration.

-- +goose Up

-- One row. It names this database's queues, so that databases can share a Redis.
create table rdu_store.installation (id uuid primary key);
insert into rdu_store.installation values (gen_random_uuid());

-- A row for each fingerprint: the canonical system and its outcome, which is the
-- latest answer or, while there is none, the latest failure.
--
-- The row's lock guards all that hangs on the system: its job, its entries and
-- their answers.
create table rdu_store.systems (
    id              bigint generated always as identity primary key,
    fingerprint     text collate "C" not null unique,
    definition      json not null,
    status          text,
    answer          json,
    dimension       integer,
    solutions       numeric,
    chain_count     integer,
    factor_count    integer,
    seconds         double precision,
    error           text,
    timeout_seconds double precision,
    memory_bytes    bigint,
    engine_version  integer,
    finished_at     timestamptz
) with (fillfactor = 50); -- room to add the outcome in place

-- A row for each name in a collection: the system as it was submitted, or the
-- reason why it is invalid.
create table rdu_store.entries (
    id           bigint generated always as identity primary key,
    collection   text not null,
    name         text not null,
    digest       text not null, -- of what was submitted, to tell a repeat from a replacement
    system_id    bigint references rdu_store.systems,
    variables    text[] not null,
    parameters   text[] not null,
    aliases      text[] not null, -- the entry's names for the canonical system's parameters
    equations    text[] not null,
    inequations  text[] not null,
    error        text,
    source       text not null,
    metadata     jsonb,
    cancelled    boolean not null default false, -- the job goes on while another entry wants it
    submitted_at timestamptz not null default now(),
    unique (name, collection),
    check ((system_id is null) = (error is not null))
);
create index on rdu_store.entries (collection, id);
create index on rdu_store.entries (system_id);

-- The system's answer in the entry's names. The order of terms and the sign of a
-- polynomial depend on the names, so Go spells it and SQL only reads it.
create table rdu_store.answers (
    entry_id bigint primary key references rdu_store.entries on delete cascade,
    answer   jsonb not null
);

-- The factors of each answer again, to be searched. A B-tree cannot hold a long
-- factor, and a hash index slows down when a short one such as "a" comes
-- thousands of times. So each kind has its own index.
create table rdu_store.factors (
    entry_id     bigint not null references rdu_store.answers on delete cascade,
    factor       text not null,
    total_degree integer not null,
    terms        integer not null,
    parameters   text[] not null
) partition by range (octet_length(factor));
create table rdu_store.short_factors partition of rdu_store.factors for values from (minvalue) to (1000);
create table rdu_store.long_factors partition of rdu_store.factors for values from (1000) to (maxvalue);
create index on rdu_store.factors (entry_id);
create index on rdu_store.short_factors (factor);
create index on rdu_store.long_factors using hash (factor);

-- A row for each run of a worker. It stays, for the attempts that name it.
create table rdu_store.workers (
    id             uuid primary key,
    name           text not null,
    concurrency    integer not null,
    engine_version integer not null,
    started_at     timestamptz not null default now(),
    seen_at        timestamptz not null default now(),
    stopped_at     timestamptz
);

-- A row for each system that is waiting for a solve or having one. The worker and
-- its ticket are the fence: only their holder can end the attempt.
create table rdu_store.jobs (
    id              bigint generated always as identity primary key,
    system_id       bigint not null unique references rdu_store.systems,
    priority        smallint not null check (priority between -1 and 1),
    timeout_seconds double precision not null,
    memory_bytes    bigint not null,
    losses          integer not null default 0,
    worker_id       uuid,
    ticket          bigint,
    started_at      timestamptz,
    check (num_nulls(worker_id, ticket, started_at) in (0, 3))
);
create index on rdu_store.jobs (priority, id) where worker_id is null;
create index on rdu_store.jobs (worker_id) where worker_id is not null;

-- A row for each attempt that has ended. Rows are only ever added.
create table rdu_store.attempts (
    system_id         bigint not null references rdu_store.systems,
    worker_id         uuid not null,
    status            text not null,
    timeout_seconds   double precision not null,
    memory_bytes      bigint not null,
    seconds           double precision,
    peak_memory_bytes bigint,
    solutions         numeric,
    answer_digest     text,
    error             text,
    started_at        timestamptz not null,
    finished_at       timestamptz not null default now()
);
create index on rdu_store.attempts (system_id);
create index on rdu_store.attempts (finished_at);

-- Each entry with its status, which is decided here and nowhere else.
create view rdu_store.states as
select e.id, e.collection, e.name, e.system_id, state.status,
       e.variables, e.parameters, e.equations, e.inequations, e.source, e.metadata, e.submitted_at,
       s.fingerprint, s.solutions, s.dimension, s.chain_count, s.factor_count,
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
        when e.cancelled then 'cancelled'
        when j.worker_id is not null then 'running'
        when j.id is not null then 'queued'
        else coalesce(s.status, 'cancelled')
    end as status
) state;
