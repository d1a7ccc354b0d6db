package mathml

import (
	"encoding/xml"
	"strings"
	"testing"

	"github.com/rdu/rdu/engine/notation"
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
		if got := string(NewSetter().Symbol(name)); got != "<math>"+want+"</math>" {
			t.Errorf("%s is set as %s, want %s", name, got, want)
		}
	}
}

func TestTerms(t *testing.T) {
	t.Parallel()
	long := strings.Repeat("1234567890", 5)
	for _, c := range []struct {
		text, want string
		mostDigits int
		abridged   bool
	}{
		{"0", "<mn>0</mn>", 40, false},
		{"-1", negation + "<mn>1</mn>", 40, false},
		{"-x1^2+a", negation + "<msubsup><mi>x</mi><mn>1</mn><mn>2</mn></msubsup>" + lineBreak + plus + "<mi>a</mi>", 40, false},
		{"a-3", "<mi>a</mi>" + lineBreak + minus + "<mn>3</mn>", 40, false},
		{"3*mass*b", "<mn>3</mn>" + thinSpace + "<mi>mass</mi>" + thinSpace + "<mi>b</mi>", 40, false},
		{"x_1", "<mtext>x_1</mtext>", 40, false},
		{"a^<i>", "<msup><mi>a</mi><mi>&lt;i&gt;</mi></msup>", 40, false},
		{long + "*a", `<munder><mn>123456…567890</mn><mtext class="omitted">50 digits</mtext></munder><mi>a</mi>`, 40, true},
		{long, "<mn>" + strings.Join([]string{long[:20], long[20:40], long[40:]}, "</mn>"+lineBreak+"<mn>") + "</mn>", 50, false},
	} {
		markup, abridged := NewSetter("x1").Terms(c.text, 0, len(c.text), c.mostDigits)
		if string(markup) != "<math>"+c.want+"</math>" || abridged != c.abridged {
			t.Errorf("%s is set as %s, abridged %t; want %s, abridged %t", c.text, markup, abridged, c.want, c.abridged)
		}
		if err := xml.Unmarshal([]byte("<p>"+strings.ReplaceAll(string(markup), "<wbr>", "")+"</p>"), new(struct{})); err != nil {
			t.Errorf("%s: %v", c.text, err)
		}
	}
}

func TestPartsMakeTheWhole(t *testing.T) {
	t.Parallel()
	const text = "-12*α^2*x-a*x+x_2-7"
	if got := notation.CountTerms(text); got != 4 {
		t.Errorf("counted %d terms, want 4", got)
	}
	s := NewSetter()
	whole, _ := s.Terms(text, 0, len(text), 40)
	for offset := -1; offset <= len(text)+1; offset++ {
		cut := notation.NextTerm(text, offset)
		head, _ := s.Terms(text, 0, cut, 40)
		tail, _ := s.Terms(text, cut, len(text), 40)
		if head+tail != whole {
			t.Errorf("cut at %d, it is %s%s, want %s", offset, head, tail, whole)
		}
	}
}
