package main

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"time"

	"github.com/rdu/rdu/engine"
	"github.com/rdu/rdu/engine/system"
)

// classicalFlag has this program time the paper's own steps. They cannot be interrupted, so they get a process.
const classicalFlag = "classical"

// A classicalRun is how the paper's steps did on a system. Seconds is 0 if they gave no answer.
type classicalRun struct {
	Seconds float64 `json:"seconds"`
	Factors int     `json:"factors"`
}

func timeClassical(ctx context.Context, sys system.System, limit time.Duration) (run classicalRun, err error) {
	program, programErr := os.Executable()
	question, err := json.Marshal(sys)
	if err := errors.Join(programErr, err); err != nil {
		return run, err
	}
	running, cancel := context.WithTimeout(ctx, 2*limit+startUp)
	defer cancel()
	cmd := exec.CommandContext(running, program, "-"+classicalFlag)
	cmd.Stdin = bytes.NewReader(question)
	reply, err := cmd.Output()
	if running.Err() != nil {
		return run, ctx.Err()
	}
	if err == nil {
		err = json.Unmarshal(reply, &run)
	}
	if err != nil || run.Seconds > limit.Seconds() {
		return classicalRun{}, err
	}
	return run, nil
}

// answerClassical is the other end of [timeClassical]. It reports the second of two runs, since
// the solver processes that it is compared with have warmed FLINT up too.
func answerClassical(ctx context.Context) error {
	var sys system.System
	if err := json.NewDecoder(os.Stdin).Decode(&sys); err != nil {
		return err
	}
	var run classicalRun
	for range 2 {
		began := time.Now()
		_, factors, err := engine.ClassicalRDUForZD(ctx, sys)
		if err != nil {
			return fmt.Errorf("the paper's steps failed: %w", err)
		}
		run = classicalRun{time.Since(began).Seconds(), len(factors)}
	}
	return json.NewEncoder(os.Stdout).Encode(run)
}

// printClassical compares the systems that both methods answered.
func printClassical(timings []timing) {
	var ratios []float64
	var tried, ours, theirs int
	for _, t := range timings {
		if t.classical == nil {
			continue
		}
		if tried++; t.classical.Seconds > 0 {
			ratios = append(ratios, t.classical.Seconds/t.rdu)
			ours, theirs = ours+len(t.answer.Factors), theirs+t.classical.Factors
		}
	}
	printRow("Finite, without inequations, and answered by the paper's steps", fmt.Sprintf("%d of %d", len(ratios), tried))
	if len(ratios) > 0 {
		printRow("... their time / rdu's, geometric mean", figure(geometricMean(ratios)))
		printRow("... their RDU factors, and rdu's", fmt.Sprintf("%d, %d", theirs, ours))
	}
}
