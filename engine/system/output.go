package system

// What rdu writes is easily given back to it, since results and systems have the same
// extensions. A result has no equations, so each would be an invalid system with the name of a
// good one. Instead a file's results give one message. A valid system is never taken for one.

import (
	"errors"
	"regexp"
)

var (
	errResults = errors.New(`it holds results, as "rdu export" and "rdu solve" write them, and those have no equations; ` +
		`name the file of systems instead`)
	errBackup = errors.New(`it is a backup; give it to "rdu restore"`)
)

var (
	backupStart = regexp.MustCompile(`^\{"rdu_backup":`)
	// JSON is told by its keys, since people reformat it.
	resultsStart = regexp.MustCompile(`^((#|//|\(\*|%) Results of rdu, for |"?collection"?[,;\t]"?name"?[,;\t]"?status"?[,;\t])`)
	textStart    = regexp.MustCompile(`^.*(` +
		`: ((no|\d+|infinitely many) solutions? for .*|timeout|out of memory|failed) \([\d.hm]+[µm]?s\)` +
		`| in .*: (invalid|failed|queued|running|cancelled))\r?\n(  |\r?\n|$)`)
	// A comment or a name may say anything, and is no headline of a result.
	ownStart = regexp.MustCompile(`(?i)^\s*([#%]|//|/\*|\(\*|name\s*:)`)
)

// statuses are those that a result may have.
var statuses = []string{
	"solved", "positive_dimensional", "timeout", "out_of_memory", "invalid", "failed", "queued", "running", "cancelled",
}

// output says what kind of rdu's output a file starts like, if any. It waits for no more than has come.
func (in *input) output() error {
	const enough = 8 << 10
	switch start := in.peek(min(enough, in.source.Buffered())); {
	case backupStart.Match(start):
		return errBackup
	case resultsStart.Match(start), textStart.Match(start) && !ownStart.Match(start):
		return errResults
	default:
		return nil
	}
}
