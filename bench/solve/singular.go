package main

// Singular has no command that gives both chains and the condition under which they
// hold. A user takes one of two routes, each of which gives part of rdu's answer, and
// Singular is credited with the faster of them.

import (
	"context"
	"errors"
	"fmt"
	"os/exec"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/rdu/rdu/engine/system"
)

// A route is Singular's code for the set-up, which is not timed, and for the work.
type route struct{ setUp, work string }

// routes returns the ways to solve a system in canonical names.
func routes(sys system.System) []route {
	variables, parameters := sys.Ring.Variables(), sys.Ring.Parameters()
	equations := []string{"0"}
	for _, p := range sys.Equations {
		equations = append(equations, p.String())
	}
	for i, h := range sys.Inequations { // a new variable is the reciprocal of each
		variables = append(variables, fmt.Sprint("w", i))
		equations = append(equations, fmt.Sprintf("w%d*(%v)-1", i, h))
	}
	slices.Reverse(variables)
	x, input := strings.Join(variables, ","), "ideal input = "+strings.Join(equations, ",")+";"
	field := "(" + strings.Join(append([]string{"0"}, parameters...), ",") + ")"
	if len(parameters) == 0 {
		field, parameters = "0", []string{"u"}
	}
	return []route{
		{ // Chains over the field of the parameters, with no condition.
			fmt.Sprintf(`LIB "triang.lib"; ring graded = %s,(%s),dp; %s`, field, x, input),
			fmt.Sprintf(`ideal basis = std(slimgb(input));
				if (dim(basis) == 0) { ring lex = %s,(%s),lp; def chains = triangMH(fglm(graded, basis)); }`, field, x),
		},
		{ // A lexicographic basis, and its factored leading coefficients as the condition.
			fmt.Sprintf(`ring blocks = 0,(%s,%s),(lp(%d),dp); %s`, x, strings.Join(parameters, ","), len(variables), input),
			fmt.Sprintf(`ideal basis = slimgb(input); def condition = list();
				for (int k = 1; k <= size(basis); k++) { condition[k] = factorize(coef(basis[k], %s)[2,1], 1); }`,
				strings.Join(variables, "*")),
		},
	}
}

// startUp is the time that Singular is given to start and to read a system.
const startUp = 500 * time.Millisecond

var microseconds = regexp.MustCompile(`microseconds (\d+)`)

// bestOfSingular returns the seconds of the faster route, or 0 if both pass the limit.
func bestOfSingular(ctx context.Context, program string, sys system.System, limit time.Duration) (float64, error) {
	var best time.Duration
	for _, r := range routes(sys) {
		took, err := r.time(ctx, program, limit)
		if err != nil {
			return 0, err
		}
		if took > 0 {
			best, limit = took, took
		}
	}
	return best.Seconds(), nil
}

// time returns that of a route's work, or 0 if it passes the limit.
func (r route) time(ctx context.Context, program string, limit time.Duration) (time.Duration, error) {
	running, cancel := context.WithTimeout(ctx, limit+startUp)
	defer cancel()
	cmd := exec.CommandContext(running, program, "--quiet", "--no-rc", "--ticks-per-sec=1000000")
	cmd.Stdin = strings.NewReader(fmt.Sprintf(
		"option(redSB); %s\nint start = rtimer; %s\n\"microseconds\", rtimer - start; quit;\n", r.setUp, r.work))
	output, err := cmd.CombinedOutput()
	if running.Err() != nil {
		return 0, ctx.Err()
	}
	match := microseconds.FindSubmatch(output)
	if err != nil || match == nil || strings.Contains(string(output), " ? ") {
		return 0, errors.Join(err, fmt.Errorf("the run of Singular failed: %.300s", output))
	}
	count, err := strconv.Atoi(string(match[1]))
	if took := time.Duration(max(count, 1)) * time.Microsecond; took <= limit {
		return took, err
	}
	return 0, err
}
