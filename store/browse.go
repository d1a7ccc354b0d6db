package store

import (
	"context"
	"fmt"

	"github.com/jackc/pgx/v5"

	"github.com/rdu/rdu/internal/job"
)

// Browse is for the web page. Other modules cannot call it.
func (s *Store) Browse(ctx context.Context, f Filter, p job.Page) ([]job.Row, error) {
	where, args, err := f.where()
	if err != nil {
		return nil, fmt.Errorf("%w: %w", job.ErrPage, err)
	}
	order, ok := map[string]string{
		"": "id", "name": "name", "status": "status", "solutions": "solutions desc", "seconds": "seconds desc",
	}[p.Sort]
	if !ok {
		return nil, fmt.Errorf("%w: sort by name, status, solutions or seconds", job.ErrPage)
	}
	if p.Digest != "" {
		where += ` and e.id in (select entry_id from rdu_store.factors where encode(sha256(convert_to(factor, 'UTF8')), 'hex') = @digest)`
	}
	args["digest"], args["part"], args["offset"], args["limit"] = storable(p.Digest), storable(p.Search), p.Offset, p.Limit
	rows, err := collect(ctx, s.pool, pgx.RowToStructByPos[job.Row], `
		select collection, name, status, solutions::text, seconds from rdu_store.states e
		where `+where+` and strpos(lower(name), lower(@part)) > 0
		order by e.`+order+` nulls last, id offset @offset limit @limit`, args)
	return rows, wrap("listing entries", err)
}

// Survey is for the web page. Other modules cannot call it.
func (s *Store) Survey(ctx context.Context, _ job.Key) (survey job.Survey, err error) {
	survey.Times, err = collect(ctx, s.pool, pgx.RowToStructByPos[job.Decade], `
		select power(10, floor(log(seconds))), count(*) from rdu_store.systems
		where dimension is not null and seconds > 0 group by 1 order by 1`)
	if err == nil {
		survey.Factors, err = collect(ctx, s.pool, pgx.RowToStructByPos[job.SharedFactor], `
			select factor, (select parameters from rdu_store.short_factors where factor = top.factor limit 1), n
			from (select factor, count(*) as n from rdu_store.short_factors
			      group by 1 having count(*) > 1 order by 2 desc, 1 limit 10) top order by n desc, factor`)
	}
	return survey, wrap("surveying the store", err)
}

// Duplicates is for the web page. It returns up to 100 other entries of the same system.
func (s *Store) Duplicates(ctx context.Context, _ job.Key, of Entry) ([]job.Row, error) {
	rows, err := collect(ctx, s.pool, pgx.RowToStructByPos[job.Row], `
		select collection, name, status, solutions::text, seconds from rdu_store.states
		where fingerprint = $1 and (collection, name) <> ($2, $3) order by id limit 100`, of.Fingerprint, of.Collection, of.Name)
	return rows, wrap("listing duplicates", err)
}
