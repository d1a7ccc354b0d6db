package result_test

import (
	"os"
	"regexp"
	"testing"
)

func TestDocsShowWhatIsWritten(t *testing.T) {
	t.Parallel()
	page, err := os.ReadFile("../../docs/output.md")
	if err != nil {
		t.Fatal(err)
	}
	r := answered(t, 0, "a", "a*x^2-b y-x")
	r.Name = "stdin"
	for _, format := range pasteFormats {
		example := regexp.MustCompile("(?s)```" + string(format) + "\n(.*?)```").FindSubmatch(page)
		if example == nil {
			t.Fatalf("the page has no example of %s", format)
		}
		wantPieces(t, pasted(t, format, r), string(example[1]))
	}
}
