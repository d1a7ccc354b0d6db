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
