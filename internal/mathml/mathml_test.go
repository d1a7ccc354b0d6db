package mathml

import (
	"encoding/xml"
	"strings"
	"testing"

	"github.com/rdu/rdu/engine/poly"
)

func TestSymbol(t *testing.T) {
	t.Parallel()
	for name, want := range map[string]string{
		"x":      "<mi>x</mi>",
		"alpha2": "<msub><mi>α</mi><mn>2</mn></msub>",
		"k_on_1": "<msub><mi>k</mi><mrow><mi>on</mi><mo>,</mo><mn>1</mn></mrow></msub>",
		"Delta":  `<mi mathvariant="normal">Δ</mi>`,
		"_t":     "<mi>_t</mi>",
		"<b>&":   "<mi>&lt;b&gt;&amp;</mi>",
	} {
		if got := string(Symbol(name)); got != "<math>"+want+"</math>" {
			t.Errorf("%s is set as %s, want %s", name, got, want)
		}
	}
}

func TestPolynomial(t *testing.T) {
	t.Parallel()
	ring, err := poly.NewRing([]string{"x1", "x_1"}, []string{"a", "mass"})
	if err != nil {
		t.Fatal(err)
	}
	long := strings.Repeat("1234567890", 5)
	for _, c := range []struct {
		text      string
		mostTerms int
		want      string
		folded    bool
	}{
		{"0", 5, "<math><mn>0</mn></math>", false},
		{"-1", 5, "<math>" + negation + "<mn>1</mn></math>", false},
		{"a-x1^2", 2, negation + "<msubsup><mi>x</mi><mn>1</mn><mn>2</mn></msubsup>" + lineBreak + plus + "<mi>a</mi>", false},
		{"a^2-3*mass", 0, lineBreak + minus + "<mn>3</mn>" + thinSpace + "<mi>mass</mi>", false},
		{"x_1", 0, "<mtext>x_1</mtext>", false},
		{"a^2+a+1", 2, "<mi>a</mi>" + lineBreak + plus + `<mi>⋯</mi></math> <span class="omitted">(3 terms in all)`, true},
		{long + "*a", 5, `<mn>12345678…34567890</mn><mtext class="omitted">50 digits`, true},
		{long, 0, "<mn>" + long[:20] + "</mn>" + lineBreak + "<mn>" + long[20:40] + "</mn>" + lineBreak + "<mn>" + long[40:], false},
	} {
		p, err := ring.Parse(c.text)
		if err != nil {
			t.Fatal(err)
		}
		markup, folded := Polynomial(p, c.mostTerms)
		if !strings.Contains(string(markup), c.want) || folded != c.folded {
			t.Errorf("%s is set as %s, folded %t; want %s, folded %t", c.text, markup, folded, c.want, c.folded)
		}
		if err := xml.Unmarshal([]byte(strings.ReplaceAll(string(markup), "<wbr>", "")), new(struct{})); err != nil {
			t.Errorf("%s: %v", c.text, err)
		}
	}
}
