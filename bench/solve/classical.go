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
	// SearchSeconds is the time of the search, taken in the same way.
	SearchSeconds float64 `json:"search_seconds"`
}

// ratio is how many times as fast the search was, or 0 if the paper's steps gave no answer.
func (c *classicalRun) ratio() float64 {
	if c == nil || c.Seconds == 0 {
		return 0
	}
	return c.Seconds / c.SearchSeconds
}

func timeClassical(ctx context.Context, sys system.System, limit time.Duration) (run classicalRun, err error) {
	program, programErr := os.Executable()
	question, err := json.Marshal(sys)
	if err := errors.Join(programErr, err); err != nil {
		return run, err
	}
	running, cancel := context.WithTimeout(ctx, 4*limit+startUp)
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

// answerClassical is the other end of [timeClassical]. It runs both methods twice and reports the
// second times, since the first pay for warming FLINT up.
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
		run, began = classicalRun{Seconds: time.Since(began).Seconds(), Factors: len(factors)}, time.Now()
		if _, err := engine.RDUForZD(ctx, sys); err != nil {
			return err
		}
		run.SearchSeconds = time.Since(began).Seconds()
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
			ratios = append(ratios, t.classical.ratio())
			ours, theirs = ours+len(t.answer.Factors), theirs+t.classical.Factors
		}
	}
	printRow("Finite, without inequations, and answered by the paper's steps", fmt.Sprintf("%d of %d", len(ratios), tried))
	if len(ratios) > 0 {
		printRow("... their time / rdu's, geometric mean", figure(geometricMean(ratios)))
		printRow("... their RDU factors, and rdu's", fmt.Sprintf("%d, %d", theirs, ours))
	}
}
