package main

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"slices"
	"strings"
)

// A project is a compose project with a name of its own, and so with its own containers,
// network, volume and images. It publishes no port: the trial works through "docker exec".
type project struct {
	name, password string
	program        []string // "docker compose" or "docker-compose"
}

func newProject(ctx context.Context) (*project, error) {
	if _, err := docker(ctx, "version"); err != nil {
		return nil, fmt.Errorf("the trial needs a running Docker: %w", err)
	}
	p := &project{name: "rdu-trial-" + strings.ToLower(rand.Text()[:8]), password: rand.Text()}
	for _, p.program = range [][]string{{"docker", "compose"}, {"docker-compose"}} {
		if exec.CommandContext(ctx, p.program[0], slices.Concat(p.program[1:], []string{"version"})...).Run() == nil {
			return p, nil
		}
	}
	return nil, errors.New(`found neither "docker compose" nor "docker-compose"; install one`)
}

func (p *project) compose(ctx context.Context, arguments ...string) (string, error) {
	common := []string{"--project-name", p.name, "--file", "docker-compose.yml", "--file", "bench/fleet/private.yml"}
	cmd := exec.CommandContext(ctx, p.program[0], slices.Concat(p.program[1:], common, arguments)...)
	// These outrank a user's own settings. An internal network publishes nothing, and port 0 could not clash if it did.
	cmd.Env = append(os.Environ(), "RDU_PASSWORD="+p.password, "RDU_CONCURRENCY=1",
		"RDU_POSTGRES_PORT=0", "RDU_REDIS_PORT=0", "RDU_WEB_PORT=0")
	text, err := output(ctx, cmd)
	if err != nil {
		return "", errors.New(p.redact(err.Error()))
	}
	return p.redact(text), nil
}

func (p *project) redact(text string) string { return strings.ReplaceAll(text, p.password, "xxxxx") }

// start builds and starts the fleet. No container runs before it is known to be private.
func (p *project) start(ctx context.Context) (*fleet, error) {
	scale := fmt.Sprintf("--scale=worker=%d", workers)
	if _, err := p.compose(ctx, "up", "--build", "--no-start", scale); err != nil {
		return nil, err
	}
	f, err := p.fleet(ctx)
	if err != nil {
		return nil, err
	}
	if err := f.checkPrivate(ctx); err != nil {
		return nil, err
	}
	if _, err := p.compose(ctx, "up", "--detach", "--no-recreate", scale); err != nil {
		return nil, err
	}
	return f, f.awaitHealth(ctx)
}

func (p *project) fleet(ctx context.Context) (*fleet, error) {
	var failures error
	find := func(service string, count int) []container {
		ids, err := docker(ctx, "ps", "--all", "--quiet", "--filter", "label=com.docker.compose.project="+p.name,
			"--filter", "label=com.docker.compose.service="+service)
		var found []container
		for id := range strings.FieldsSeq(ids) {
			found = append(found, container(id))
		}
		if err == nil && len(found) != count {
			err = fmt.Errorf("the service %s has %d containers, want %d", service, len(found), count)
		}
		failures = errors.Join(failures, err)
		return found
	}
	postgres, redis, web, all := find("postgres", 1), find("redis", 1), find("web", 1), find("worker", workers)
	if failures != nil {
		return nil, failures
	}
	return &fleet{
		network: p.name + "_default", postgres: postgres[0], redis: redis[0], web: web[0], workers: all,
		history: &history{postgres: postgres[0]},
	}, nil
}

// keepLogs saves what the containers have written, for whoever looks into a failure.
func (p *project) keepLogs(ctx context.Context) {
	logs, err := p.compose(ctx, "logs", "--no-color", "--timestamps")
	var file *os.File
	if err == nil {
		file, err = os.CreateTemp("", p.name+"-*.log")
	}
	if err == nil {
		_, err = file.WriteString(logs)
		err = errors.Join(err, file.Close())
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "cannot keep the logs:", err)
		return
	}
	fmt.Fprintln(os.Stderr, "the logs of the containers are in", file.Name())
}

func (p *project) remove(ctx context.Context) error {
	_, err := p.compose(ctx, "down", "--volumes", "--rmi", "local", "--timeout", "1")
	return err
}
