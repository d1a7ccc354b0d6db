package producer_test

import (
	"errors"
	"iter"
	"reflect"
	"testing"
	"time"

	"github.com/rdu/rdu/engine/system"
	"github.com/rdu/rdu/internal/storetest"
	"github.com/rdu/rdu/internal/testkit"
	"github.com/rdu/rdu/producer"
	"github.com/rdu/rdu/store"
)

func TestMain(m *testing.M) { testkit.Main(m) }

func open(t *testing.T, redisURL string) (p *producer.Producer, databaseURL string) {
	t.Helper()
	databaseURL = testkit.Database(t)
	s, err := store.Open(t.Context(), databaseURL)
	storetest.Check(t, err)
	t.Cleanup(s.Close)
	p, err = producer.Open(t.Context(), s, redisURL)
	storetest.Check(t, err)
	t.Cleanup(func() { _ = p.Close() })
	return p, databaseURL
}

// followedBy returns the entries of a text, and then one more entry or an error.
func followedBy(text string, last system.Entry, failure error) iter.Seq2[system.Entry, error] {
	return func(yield func(system.Entry, error) bool) {
		for entry, err := range storetest.Read(text) {
			if !yield(entry, err) {
				return
			}
		}
		yield(last, failure)
	}
}

func TestABrokenSubmissionResumes(t *testing.T) {
	t.Parallel()
	p, url := open(t, testkit.Redis(t))
	broken := errors.New("the disk fell out")
	receipt, err := p.Submit(t.Context(), "c", followedBy(storetest.Quick(1, 700), system.Entry{}, broken), producer.Options{})
	if !errors.Is(err, broken) || receipt.Added != 700 {
		t.Fatalf("got %+v, %v", receipt, err)
	}
	text := storetest.Quick(1, 1100) + "name: copy\nvariables: y\n(p-q)*y^2+p*y = 1\nname: bad\nvariables: x\n(\n"
	receipt, err = p.Submit(t.Context(), "c", storetest.Read(text), producer.Options{})
	want := producer.Receipt{Added: 402, Unchanged: 700, Invalid: 1, Duplicates: 1}
	if err != nil || !reflect.DeepEqual(receipt, want) {
		t.Errorf("got %+v, %v", receipt, err)
	}
	storetest.Want(t, url, `select count(*), priority, timeout_seconds, memory_bytes from rdu_store.jobs group by 2, 3, 4`,
		"1100|0|60|2147483648")
}

func TestARepeatedNameReplaces(t *testing.T) {
	t.Parallel()
	p, url := open(t, testkit.Redis(t))
	receipt, err := p.Submit(t.Context(), "c", followedBy(storetest.Quick(1, 1), system.Entry{Name: "s1"}, nil), producer.Options{})
	want := producer.Receipt{Added: 1, Replaced: 1, Invalid: 1, ReplacedNames: []string{"s1"}}
	if err != nil || !reflect.DeepEqual(receipt, want) {
		t.Errorf("got %+v, %v", receipt, err)
	}
	storetest.Want(t, url, `select status, error from results`, "invalid|the entry has no system")
}

func TestOptions(t *testing.T) {
	t.Parallel()
	p, url := open(t, testkit.Redis(t))
	for _, o := range []producer.Options{{Priority: "urgent"}, {Timeout: -1}, {Memory: -1}} {
		if _, err := p.Submit(t.Context(), "c", storetest.Read(storetest.Quick(1, 1)), o); err == nil {
			t.Errorf("%+v was accepted", o)
		}
	}
	options := producer.Options{Priority: producer.Low, Timeout: 1500 * time.Millisecond, Memory: 99}
	_, err := p.Submit(t.Context(), "c", storetest.Read(storetest.Quick(1, 1)), options)
	storetest.Check(t, err)
	storetest.Want(t, url, `select priority, timeout_seconds, memory_bytes from rdu_store.jobs`, "-1|1.5|99")
}

func TestSubmitOutlivesRedis(t *testing.T) {
	t.Parallel()
	redis := testkit.PrivateRedis(t)
	p, url := open(t, redis.URL)
	redis.Crash()
	_, err := p.Submit(t.Context(), "c", storetest.Read(storetest.Quick(1, 2)), producer.Options{})
	storetest.Check(t, err)
	storetest.Want(t, url, `select status from results`, "queued", "queued")
}
