package main

import (
	"reflect"
	"slices"
	"testing"
	"time"

	"github.com/rdu/rdu/internal/job"
)

func TestAPlanHasEveryFault(t *testing.T) {
	t.Parallel()
	for seed := range uint64(200) {
		rounds := plan(seed)
		if last := rounds[len(rounds)-1]; len(last.faults) > 0 {
			t.Errorf("seed %d ends with %v", seed, last)
		}
		for _, k := range slices.Concat(workerKinds, serverKinds) {
			for _, isLong := range []bool{false, true} {
				if !slices.ContainsFunc(rounds, func(r round) bool {
					return len(r.faults) == 1 && r.faults[0].kind == k && (r.faults[0].length > job.Silence) == isLong &&
						r.losesJobs() == (isLong && k.hitsWorker())
				}) {
					t.Errorf("seed %d has no fault of kind %d for which long is %t: %v", seed, k, isLong, rounds)
				}
			}
		}
		if !reflect.DeepEqual(rounds, plan(seed)) || reflect.DeepEqual(rounds, plan(seed+1)) {
			t.Errorf("seed %d does not decide its plan", seed)
		}
	}
}

func TestSharesCoverEverySystemOnce(t *testing.T) {
	t.Parallel()
	var shares []batch
	rest := batch{0, 103}
	for _, rounds := range []int{4, 3, 3, 2, 1} { // the second round is played again
		var share batch
		share, rest = rest.split(rounds)
		shares = append(shares, share)
	}
	if want := []batch{{0, 25}, {25, 26}, {51, 17}, {68, 17}, {85, 18}}; !slices.Equal(shares, want) || rest.count != 0 {
		t.Errorf("got %v and the rest %v, want %v", shares, rest, want)
	}
}

func TestRecoveryStartsWhenTheServersAreBack(t *testing.T) {
	t.Parallel()
	at := func(second int64) time.Time { return time.Unix(second, 0) }
	faults := []fault{{kind: pauseWorker}, {kind: restartRedis}}
	incidents := []incident{{at(2), at(3), at(30)}, {at(1), at(4), at(9)}}
	if got, want := momentsOf(faults[:1], incidents[:1]), (moments{at(2), at(3), at(2)}); got != want {
		t.Errorf("without a worker: %v, want %v", got, want)
	}
	if got, want := momentsOf(faults, incidents), (moments{at(1), at(4), at(9)}); got != want {
		t.Errorf("without a server too: %v, want %v", got, want)
	}
}
