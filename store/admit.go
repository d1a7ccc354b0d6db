package store

import (
	"cmp"
	"context"

	"github.com/jackc/pgx/v5"

	"github.com/rdu/rdu/internal/job"
)

// Admit implements [job.Ledger].
//
// A new duplicate may arrive just as its system's answer is stored. Both hold the
// system's lock, so the later one sees the work of the earlier, and spells the
// answer for the new entry.
func (l ledger) Admit(ctx context.Context, collection string, entries []job.Entry, s job.Settings) (job.Admission, error) {
	if err := checkName(collection, "a collection", maxCollectionBytes); err != nil {
		return job.Admission{}, err
	}
	a := &admission{collection: collection, settings: s}
	for _, entry := range entries {
		if err := checkName(entry.Name, "an entry", maxNameBytes); err != nil {
			return job.Admission{}, err
		}
		a.rows, a.names = append(a.rows, newEntryRow(entry)), append(a.names, entry.Name)
	}
	if err := cmp.Or(checkText(l.server, collection), checkText(l.server, a.rows...)); err != nil {
		return job.Admission{}, err
	}
	err := l.write(ctx, func(tx pgx.Tx) error {
		for _, step := range []func(context.Context, pgx.Tx) error{
			holdOffSweep, a.compare, a.addSystems, a.lockSystems, a.writeEntries, a.refreshEntries, a.queueJobs,
		} {
			if err := step(ctx, tx); err != nil {
				return err
			}
		}
		return dropUnwantedJobs(ctx, tx, a.former)
	})
	return a.Admission, wrap("storing systems", err)
}

// Analyze implements [job.Ledger]. It samples only the columns that joins depend on.
func (l ledger) Analyze(ctx context.Context) error {
	_, err := l.pool.exec(ctx, `analyze (skip_locked) rdu_store.entries (id, collection, system_id),
		rdu_store.systems (id), rdu_store.jobs (system_id, priority)`)
	return wrap("updating statistics", err)
}

// An admission is one call of Admit.
type admission struct {
	job.Admission

	collection string
	settings   job.Settings
	rows       []entryRow
	names      []string

	changed      []entryRow // new or replacing
	repeated     []entryRow // only their names and metadata
	fingerprints []string   // of the changed rows
	former       []int64    // the systems that these names stood for until now
}

// compare locks the collection and sorts the rows by what it already holds.
func (a *admission) compare(ctx context.Context, tx pgx.Tx) error {
	if err := lockCollection(ctx, tx, a.collection); err != nil {
		return err
	}
	type stored struct {
		Name, Digest string
		System       *int64
	}
	// The limit forces a look-up for each name. Statistics lag while a collection
	// grows, and the planner would rather read all of it.
	known, err := collect(ctx, tx, pgx.RowToStructByPos[stored], `
		select name, digest, system_id from unnest($2::text[]) n, lateral (
			select name, digest, system_id from rdu_store.entries where name = n and collection = $1 limit 1
		) e`, a.collection, a.names)
	digests := make(map[string]string, len(known))
	for _, entry := range known {
		digests[entry.Name] = entry.Digest
		if entry.System != nil {
			a.former = append(a.former, *entry.System)
		}
	}
	for _, row := range a.rows {
		switch digests[row.Name] {
		case row.Digest:
			a.Unchanged++
			a.repeated = append(a.repeated, entryRow{Name: row.Name, Metadata: row.Metadata})
		case "":
			a.Added++
			a.changed = append(a.changed, row)
		default:
			a.Replaced = append(a.Replaced, row.Name)
			a.changed = append(a.changed, row)
		}
	}
	return err
}

func (a *admission) addSystems(ctx context.Context, tx pgx.Tx) error {
	var definitions []string
	for _, row := range a.changed {
		if row.Fingerprint == "" {
			continue
		}
		definition, err := row.entry.Canonical.System.MarshalJSON()
		if err != nil {
			return err
		}
		a.fingerprints, definitions = append(a.fingerprints, row.Fingerprint), append(definitions, string(definition))
	}
	added, err := tx.Exec(ctx, `
		insert into rdu_store.systems (fingerprint, definition)
		select fingerprint, definition::json
		from unnest($1::text[], $2::text[]) s (fingerprint, definition)
		order by fingerprint collate "C"
		on conflict do nothing`, a.fingerprints, definitions)
	a.Duplicates = len(a.fingerprints) - int(added.RowsAffected())
	return err
}

// lockSystems locks the systems that the names stood for and those they will.
func (a *admission) lockSystems(ctx context.Context, tx pgx.Tx) error {
	_, err := tx.Exec(ctx, `
		select from rdu_store.systems where id = any($1) or fingerprint = any($2)
		order by id for no key update`, a.former, a.fingerprints)
	return err
}

func (a *admission) writeEntries(ctx context.Context, tx pgx.Tx) error {
	if len(a.changed) == 0 {
		return nil
	}
	written, err := collect(ctx, tx, pgx.RowTo[int64], `
		insert into rdu_store.entries (collection, name, digest, system_id, variables, parameters, aliases,
		                               equations, inequations, error, source, metadata)
		select $1, name, digest, (select id from rdu_store.systems s where s.fingerprint = r.fingerprint collate "C"),
		       variables, parameters, aliases, equations, inequations, error, source, metadata
		from json_to_recordset($2) r (name text, digest text, fingerprint text, variables text[], parameters text[],
		     aliases text[], equations text[], inequations text[], error text, source text, metadata jsonb)
		on conflict (name, collection) do update
		set (digest, system_id, variables, parameters, aliases, equations, inequations,
		     error, source, metadata, cancelled, bystander, submitted_at) =
		    (excluded.digest, excluded.system_id, excluded.variables, excluded.parameters, excluded.aliases,
		     excluded.equations, excluded.inequations, excluded.error, excluded.source, excluded.metadata,
		     excluded.cancelled, excluded.bystander, now())
		returning id`, a.collection, a.changed)
	if err != nil || a.Duplicates+len(a.Replaced) == 0 {
		return err
	}
	return spellAnswers(ctx, tx, `e.id = any($1)`, written)
}

// refreshEntries takes new metadata for repeated entries, and undoes their cancellation.
func (a *admission) refreshEntries(ctx context.Context, tx pgx.Tx) error {
	if len(a.repeated) == 0 {
		return nil
	}
	_, err := tx.Exec(ctx, `
		update rdu_store.entries e set metadata = coalesce(r.metadata, e.metadata), cancelled = false
		from json_to_recordset($2) r (name text, metadata jsonb)
		where e.id = (select id from rdu_store.entries where name = r.name and collection = $1)
		  and (e.cancelled or r.metadata is not null and r.metadata is distinct from e.metadata)`,
		a.collection, a.repeated)
	return err
}

// queueJobs asks for each system that has no outcome, that reached a lower limit than
// the new one, or whose answer lacks extras that the settings might add.
func (a *admission) queueJobs(ctx context.Context, tx pgx.Tx) error {
	type candidate struct {
		share

		Answered bool
		Extras   extrasRow
	}
	candidates, err := collect(ctx, tx, pgx.RowToStructByPos[candidate], `
		select system_id, array_agg(id), answered, extras from unnest($2::text[]) n, lateral (
			select id, system_id from rdu_store.entries where name = n and collection = $1 limit 1
		) e, lateral (
			select answer is not null as answered, extras from rdu_store.systems
			where id = system_id and (status is null
			   or status = 'timeout' and timeout_seconds < $3
			   or status = 'out_of_memory' and memory_bytes < $4
			   or answer is not null and $5)
			limit 1
		) s
		group by system_id, answered, extras
		order by min(id)`,
		a.collection, a.names, a.settings.Timeout.Seconds(), a.settings.Memory, a.settings.Extras != job.Extras{})
	if err != nil {
		return err
	}
	var open []share
	for _, c := range candidates {
		if !c.Answered || c.Extras.lacks(a.settings) {
			open = append(open, c.share)
		}
	}
	return queueJobs(ctx, tx, newBatch(open), a.settings, revise)
}
