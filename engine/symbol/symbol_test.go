package symbol_test

import (
	"strings"
	"testing"

	"github.com/rdu/rdu/engine/symbol"
)

func TestSplit(t *testing.T) {
	t.Parallel()
	for name, want := range map[string]string{
		"x": "x|", "alpha": "α|", "α2": "α|2", "x12": "x|12", "k_on": "k|on", "x_1_2": "x|1,2", "k1_off": "k|1,off",
		"Omega_mu": "Ω|μ", "alphabet": "alphabet|", "x1y": "x1y|", "_t1": "_t1|", "a__b": "a__b|", "_": "_|",
	} {
		parts := symbol.Split(name)
		if got := parts.Base + "|" + strings.Join(parts.Subscripts, ","); got != want {
			t.Errorf("Split(%q) = %s, want %s", name, got, want)
		}
	}
}
