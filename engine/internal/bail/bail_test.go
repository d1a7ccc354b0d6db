package bail

import (
	"io"
	"io/fs"
	"testing"
)

func TestCatchTakesOnlyItsOwn(t *testing.T) {
	t.Parallel()
	if err, bailed := Catch[error](func() {}); err != nil || bailed {
		t.Errorf("nothing bailed out, and it caught %v", err)
	}
	err, bailed := Catch[error](func() {
		inner, _ := Catch[*fs.PathError](func() { Out(io.EOF) })
		t.Errorf("an error of another type ended as %v", inner)
	})
	if !bailed || err.Error() != "EOF" {
		t.Errorf("caught %v, %v", err, bailed)
	}
	defer func() {
		if recover() == nil {
			t.Error("a panic was taken for a bail-out")
		}
	}()
	_, _ = Catch[error](func() { panic(io.EOF) })
}
