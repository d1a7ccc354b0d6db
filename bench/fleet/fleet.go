package main

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"
)

// A fleet is the containers of a project.
type fleet struct {
	network              string
	postgres, redis, web container
	workers              []container
	history              *history
}

func (f *fleet) containers() []container {
	return append([]container{f.postgres, f.redis, f.web}, f.workers...)
}

// checkPrivate makes sure that Docker has what private.yml asks for, and that
// docker-compose.yml would publish its ports on the loopback address alone.
func (f *fleet) checkPrivate(ctx context.Context) error {
	internal, err := docker(ctx, "network", "inspect", "--format", "{{.Internal}}", f.network)
	if err != nil {
		return err
	}
	if strings.TrimSpace(internal) != "true" {
		return fmt.Errorf("the network %s is not internal", f.network)
	}
	for _, c := range f.containers() {
		i, err := c.inspect(ctx)
		if err != nil {
			return err
		}
		if _, joined := i.NetworkSettings.Networks[f.network]; !joined || len(i.NetworkSettings.Networks) != 1 {
			return fmt.Errorf("the container %s is not on the network %s alone", c, f.network)
		}
		if !slices.Equal(i.HostConfig.DNS, []string{"127.0.0.1"}) {
			return fmt.Errorf("the container %s could look up names outside its network", c)
		}
		for port, bindings := range i.HostConfig.PortBindings {
			for _, binding := range bindings {
				if binding.HostIP != "127.0.0.1" {
					return fmt.Errorf("the port %s is published on %q, not on loopback", port, binding.HostIP)
				}
			}
		}
	}
	return nil
}

// awaitHealth waits until every container passes its health check.
func (f *fleet) awaitHealth(ctx context.Context) error {
	for _, c := range f.containers() {
		healthy := func() (bool, error) { return true, c.probe(ctx) }
		if err := await(ctx, fmt.Sprintf("the container %s is healthy", c), healthy); err != nil {
			return err
		}
	}
	return nil
}

// checkNoRestart finds a crash that the restart policy has covered up. The victims of some faults start anew.
func (f *fleet) checkNoRestart(ctx context.Context, since time.Time, faults []fault) error {
	for _, c := range f.containers() {
		i, err := c.inspect(ctx)
		if err != nil {
			return err
		}
		restarts := func(x fault) bool { return f.victim(x) == c && (x.kind == killWorker || !x.kind.hitsWorker()) }
		if i.State.StartedAt.After(since) && !slices.ContainsFunc(faults, restarts) {
			return fmt.Errorf("the container %s ended by itself, and was restarted", c)
		}
	}
	return nil
}

// await polls until a condition holds. An error counts as "not yet", since servers come and go.
func await(ctx context.Context, what string, holds func() (bool, error)) error {
	for {
		done, err := holds()
		if done && err == nil {
			return nil
		}
		interval := 100 * time.Millisecond
		if err != nil {
			interval = 500 * time.Millisecond
		}
		if ended := sleep(ctx, interval); ended != nil {
			return fmt.Errorf("waiting until %s: %w", what, errors.Join(ended, err))
		}
	}
}

func sleep(ctx context.Context, length time.Duration) error {
	select {
	case <-time.After(length):
		return nil
	case <-ctx.Done():
		return context.Cause(ctx)
	}
}
