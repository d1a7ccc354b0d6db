package main

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"strings"

	"github.com/rdu/rdu/bench/internal/conics"
	"github.com/rdu/rdu/engine/result"
)

// check requires that each system was solved and stored once.
func (t totals) check(systems int) error {
	if t.Entries != systems || t.SolvedEntries != systems || t.SolvedOnce != systems || t.Solves != systems || t.Strays != 0 {
		return fmt.Errorf("%d systems were not each solved and stored once: %+v", systems, t)
	}
	return nil
}

// checkAnswers compares the stored answers with those of "rdu solve", which uses no server.
func (f *fleet) checkAnswers(ctx context.Context, systems int) error {
	var input bytes.Buffer
	if err := conics.Write(&input, 0, systems); err != nil {
		return err
	}
	direct, err := f.web.run(ctx, &input, "rdu", "solve", "--format", "json", "-")
	if err != nil {
		return err
	}
	stored, err := f.web.run(ctx, nil, "rdu", "export", "--collection", collection)
	if err != nil {
		return err
	}
	return compare(stored, direct, systems)
}

// compare requires that two texts of JSON Lines have the same answers, one for each system, in any order.
func compare(stored, direct string, systems int) error {
	got, err := answers(stored, systems)
	if err != nil {
		return fmt.Errorf("rdu export: %w", err)
	}
	want, err := answers(direct, systems)
	if err != nil {
		return fmt.Errorf("rdu solve: %w", err)
	}
	for name, line := range want {
		if !bytes.Equal(got[name], line) {
			return fmt.Errorf("%s is stored as\n%s\nbut rdu solve gives\n%s", name, got[name], line)
		}
	}
	return nil
}

// answers returns each result by its name, without its collection and its time.
func answers(lines string, systems int) (map[string]json.RawMessage, error) {
	found := make(map[string]json.RawMessage, systems)
	for line := range strings.Lines(lines) {
		var r result.Result
		err := json.Unmarshal([]byte(line), &r)
		switch {
		case err != nil:
			return nil, err
		case r.Answer == nil:
			return nil, fmt.Errorf("%s has no answer", r.Name)
		case found[r.Name] != nil:
			return nil, fmt.Errorf("%s comes twice", r.Name)
		}
		r.Collection, r.Seconds = "", 0
		if found[r.Name], err = r.MarshalJSON(); err != nil {
			return nil, err
		}
	}
	if len(found) != systems {
		return nil, fmt.Errorf("%d answers came, want %d", len(found), systems)
	}
	return found, nil
}

// checkPage requires that the web page has outlived the faults, and that it answers only to localhost.
// It is asked from another container, since a published port does not arrive on loopback either.
func (f *fleet) checkPage(ctx context.Context) error {
	const get = `exec 3<>/dev/tcp/web/8080 && printf 'GET /api/v1/overview HTTP/1.0\r\nHost: %s\r\n\r\n' "$1" >&3 && cat <&3`
	for _, c := range []struct{ host, status, words string }{
		{"localhost:8080", "200", `"name":"` + collection + `"`},
		{"other.test:8080", "403", "only to localhost"},
	} {
		reply, err := f.workers[0].run(ctx, nil, "bash", "-c", get, "bash", c.host)
		if err != nil {
			return err
		}
		if !strings.HasPrefix(reply, "HTTP/1.0 "+c.status) || !strings.Contains(reply, c.words) {
			return fmt.Errorf("to the Host %s the page should give %s and %s, but gave\n%s", c.host, c.status, c.words, reply)
		}
	}
	return nil
}
