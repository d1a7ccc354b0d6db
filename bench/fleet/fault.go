package main

import (
	"context"
	"errors"
	"os/exec"
	"syscall"
	"time"
)

// An incident is the times of a fault. It takes effect at some moment between the first two.
type incident struct {
	ordered, confirmed time.Time // when Docker was asked for it, and when Docker answered
	mending            time.Time // when Docker was asked to mend it
}

func (f *fleet) victim(x fault) container {
	switch x.kind {
	case restartRedis:
		return f.redis
	case restartPostgres:
		return f.postgres
	default:
		return f.workers[x.victim]
	}
}

// commands returns the arguments of docker that cause a fault, and those that mend it.
func (f *fleet) commands(x fault) (cause, mend []string) {
	victim := string(f.victim(x))
	switch {
	case x.kind == pauseWorker:
		return []string{"pause", victim}, []string{"unpause", victim}
	case x.kind == cutOffWorker:
		return []string{"network", "disconnect", f.network, victim}, []string{"network", "connect", f.network, victim}
	case x.kind == killWorker || x.crash:
		return []string{"kill", victim}, []string{"start", victim}
	default:
		return []string{"stop", victim}, []string{"start", victim}
	}
}

// inflict causes a fault, and mends it when hold returns. Neither step is cut short with
// the trial, because a container that stays paused cannot be removed.
func (f *fleet) inflict(ctx context.Context, x fault, hold func() error) (i incident, err error) {
	step := func(arguments []string) error {
		ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), 2*time.Minute)
		defer cancel()
		cmd := exec.CommandContext(ctx, "docker", arguments...)
		cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true} // out of the reach of Ctrl-C
		_, err := output(ctx, cmd)
		return err
	}
	cause, mend := f.commands(x)
	i.ordered = time.Now()
	if err := step(cause); err != nil {
		return i, err
	}
	i.confirmed = time.Now()
	err = hold()
	i.mending = time.Now()
	return i, errors.Join(err, step(mend))
}
