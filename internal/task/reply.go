package task

import (
	"context"
	"errors"
	"fmt"
	"os"
	"time"

	"github.com/redis/go-redis/v9"
)

// parting is how long Redis may take over the tidying at a stop, none of which is needed.
const parting = 2 * time.Second

var errSilent = errors.New("no reply")

// ask sends a command, and waits for its reply until ctx ends or Redis has been silent
// for the URL's timeouts, which are 5 s by default.
//
// go-redis does not look at ctx while it reads, and it repeats what has timed out. So send
// runs apart and may be left behind, to end with its current try or when the client closes.
func ask[T any](ctx context.Context, client *redis.Client, send func(context.Context) (T, error)) (T, error) {
	if o := client.Options(); o.ReadTimeout > 0 {
		limit := max(o.ReadTimeout, o.DialTimeout)
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeoutCause(ctx, limit, fmt.Errorf("%w within %v", errSilent, limit))
		defer cancel()
	}
	type reply struct {
		value T
		err   error
	}
	replies := make(chan reply, 1)
	go func() {
		value, err := send(ctx)
		replies <- reply{value, err}
	}()
	select {
	case r := <-replies:
		return r.value, r.err
	case <-ctx.Done():
		var none T
		if cause := context.Cause(ctx); errors.Is(cause, errSilent) {
			return none, cause
		}
		return none, ctx.Err()
	}
}

// silent reports whether an error means that Redis did not reply. A timeout of go-redis
// may come a moment before that of [ask].
func silent(err error) bool {
	return errors.Is(err, errSilent) || errors.Is(err, os.ErrDeadlineExceeded) || errors.Is(err, context.DeadlineExceeded)
}

// finish runs some tidying that asynq does without a context, and waits for it until
// [parting] is over. If it is not done by then, it goes on, and closes unfinished when it is.
func finish(tidy func()) (unfinished <-chan struct{}) {
	done := make(chan struct{})
	go func() {
		defer close(done)
		tidy()
	}()
	select {
	case <-done:
		return nil
	case <-time.After(parting):
		return done
	}
}
