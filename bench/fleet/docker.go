package main

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"os/exec"
	"strings"
	"time"
)

// A container is known by its short id, which is also its host name.
type container string

// An inspection is what the trial reads of "docker inspect", which spells the keys as Go does.
type inspection struct {
	State  struct{ StartedAt time.Time }
	Config struct{ Healthcheck struct{ Test []string } }

	HostConfig struct {
		DNS          []string
		PortBindings map[string][]struct{ HostIP string }
	}
	NetworkSettings struct{ Networks map[string]struct{} }
}

// output runs a command, and returns its standard output.
func output(ctx context.Context, cmd *exec.Cmd) (string, error) {
	const shown = 2000 // bytes of its last words
	var out, messages bytes.Buffer
	cmd.Stdout, cmd.Stderr, cmd.WaitDelay = &out, &messages, 5*time.Second
	if err := cmd.Run(); err != nil {
		words := out.String() + messages.String()
		return "", fmt.Errorf("%s: %w\n%s", strings.Join(cmd.Args, " "), cmp.Or(context.Cause(ctx), err),
			words[max(0, len(words)-shown):])
	}
	return out.String(), nil
}

func docker(ctx context.Context, arguments ...string) (string, error) {
	return output(ctx, exec.CommandContext(ctx, "docker", arguments...))
}

// command prepares a command inside the container.
func (c container) command(ctx context.Context, arguments ...string) *exec.Cmd {
	return exec.CommandContext(ctx, "docker", append([]string{"exec", "--interactive", string(c)}, arguments...)...)
}

// run runs a command inside the container. The input may be nil.
func (c container) run(ctx context.Context, input io.Reader, arguments ...string) (string, error) {
	cmd := c.command(ctx, arguments...)
	cmd.Stdin = input
	return output(ctx, cmd)
}

func (c container) inspect(ctx context.Context) (i inspection, err error) {
	text, err := docker(ctx, "container", "inspect", "--format", "{{json .}}", string(c))
	if err != nil {
		return i, err
	}
	err = json.Unmarshal([]byte(text), &i) //nolint:musttag // see the type
	return i, err
}

// probe runs the container's health check now. Docker's own verdict can be half a minute old.
func (c container) probe(ctx context.Context) error {
	i, err := c.inspect(ctx)
	if err != nil {
		return err
	}
	test := i.Config.Healthcheck.Test
	if len(test) < 2 || test[0] != "CMD" {
		return fmt.Errorf("the container %s has no health check in the form CMD", c)
	}
	_, err = c.run(ctx, nil, test[1:]...)
	return err
}
