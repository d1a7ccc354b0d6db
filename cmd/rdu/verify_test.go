package main

import (
	"testing"

	"github.com/rdu/rdu/internal/storetest"
)

func TestVerifyFindsDamagedAnswers(t *testing.T) {
	t.Parallel()
	l := newLab(t)
	l.run(1, mixedCollection, "run", "--collection", "mix", "-")
	stdout, stderr := l.run(0, "", "verify")
	wantWords(t, stdout+stderr, "right      mix/curve\n", "5 right, 0 wrong, 0 unchecked")

	stdout, _ = l.run(0, "", "verify", "--name", "square", "--timeout", "1ns", "--format", "json")
	wantWords(t, stdout, `{"collection":"mix","name":"square","verdict":"unchecked"`, "--timeout")
	l.run(2, "", "verify", "--collection", "absent")

	storetest.SQL(t, l.databaseURL, `update rdu_store.answers set answer = jsonb_set(answer, '{rdu_factors}', '[]')
		where answer -> 'rdu_factors' ? 'p-q' returning entry_id`)
	stdout, stderr = l.run(1, "", "verify", "--format", "csv")
	wantWords(t, stdout+stderr, "collection,name,verdict,reason,passed\nmix,circle-line,right", "mix,'=slope,right",
		"mix,renamed,wrong", "the initial for t", "4 right, 1 wrong")
}
