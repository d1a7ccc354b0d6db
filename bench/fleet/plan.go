package main

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"time"
)

// workers is the size of the fleet.
const workers = 3

// A kind is what a fault does.
type kind int

const (
	killWorker kind = iota
	pauseWorker
	cutOffWorker
	restartRedis
	restartPostgres
)

var (
	workerKinds = []kind{killWorker, pauseWorker, cutOffWorker}
	serverKinds = []kind{restartRedis, restartPostgres}
)

func (k kind) hitsWorker() bool { return k < restartRedis }

// A span is a range of lengths. Jobs are taken back after 15 seconds, which lies between these two.
type span struct{ least, most time.Duration }

var (
	short = span{time.Second, 4 * time.Second}
	long  = span{18 * time.Second, 32 * time.Second}
)

// A fault is one thing that goes wrong, and is mended after a while.
type fault struct {
	kind   kind
	length time.Duration
	victim int  // the number of a worker
	crash  bool // a server is killed, not shut down
}

// A round is the faults that strike together while a batch of systems is solved.
// Each round has work of its own, so that the first long fault does not outlast it all.
type round struct {
	percent int // of the batch is solved before the faults strike
	faults  []fault
}

// A batch is a range of the systems.
type batch struct{ first, count int }

// split takes an even share for one of some rounds, and returns it with the rest.
func (b batch) split(rounds int) (share, rest batch) {
	count := b.count / rounds
	return batch{b.first, count}, batch{b.first + count, b.count - count}
}

// plan has each kind of fault once short and once long, and each server's once together with a worker's.
// Of a server's two faults alone, one is a crash. The last round has none, and shows that the fleet is whole.
func plan(seed uint64) []round {
	random := rand.New(rand.NewPCG(seed, 0))
	draw := func(k kind, s span, crash bool) fault {
		length := s.least + time.Duration(random.Int64N(int64(s.most-s.least)))
		return fault{kind: k, length: length.Truncate(time.Second), victim: random.IntN(workers), crash: crash}
	}
	var rounds []round
	add := func(faults ...fault) { rounds = append(rounds, round{5 + random.IntN(21), faults}) }
	for _, k := range workerKinds {
		add(draw(k, short, false))
		add(draw(k, long, false))
	}
	for _, k := range serverKinds {
		crash, either := random.IntN(2) == 0, span{short.least, long.most}
		add(draw(k, short, crash))
		add(draw(k, long, !crash))
		add(draw(workerKinds[random.IntN(len(workerKinds))], either, false), draw(k, either, random.IntN(2) == 0))
	}
	random.Shuffle(len(rounds), func(i, j int) { rounds[i], rounds[j] = rounds[j], rounds[i] })
	add()
	return rounds
}

// losesJobs tells whether the round is one in which jobs must be taken back from a worker.
func (r round) losesJobs() bool {
	return len(r.faults) == 1 && r.faults[0].kind.hitsWorker() && r.faults[0].length >= long.least
}

func (r round) String() string {
	if len(r.faults) == 0 {
		return "no fault"
	}
	words := make([]string, len(r.faults))
	for i, f := range r.faults {
		words[i] = f.String()
	}
	return strings.Join(words, ", and ")
}

func (f fault) String() string {
	if f.kind.hitsWorker() {
		how := map[kind]string{killWorker: "killed", pauseWorker: "paused", cutOffWorker: "cut off"}[f.kind]
		return fmt.Sprintf("worker %d %s for %v", f.victim+1, how, f.length)
	}
	server, how := "Redis", "stopped"
	if f.kind == restartPostgres {
		server = "Postgres"
	}
	if f.crash {
		how = "killed"
	}
	return fmt.Sprintf("%s %s for %v", server, how, f.length)
}
