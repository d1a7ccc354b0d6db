// Package bail ends a deep computation with an error.
//
// A parser, and arithmetic under a budget, can fail at almost every call, and all that any
// caller would do is pass the error up. So they bail out, as go/parser does. This is the one
// place that recovers, and no bail-out leaves the packages of the engine.
package bail

import "errors"

type bailout struct{ err error }

// Out unwinds to the nearest [Catch] that takes err.
func Out(err error) { panic(bailout{err}) }

// Catch calls f, and returns the error of type E with which it bailed out, if it did. Other
// bail-outs and panics go on.
func Catch[E error](f func()) (err E, bailed bool) {
	defer func() {
		cause := recover()
		if out, ok := cause.(bailout); ok {
			err, bailed = errors.AsType[E](out.err)
		}
		if cause != nil && !bailed {
			panic(cause)
		}
	}()
	f()
	return err, false
}
