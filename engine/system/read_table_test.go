package system_test

import (
	"strings"
	"testing"

	"github.com/rdu/rdu/engine/system"
)

func readAs(tb testing.TB, format system.Format, text string) []system.Entry {
	tb.Helper()
	return collect(tb, system.Read("-", system.Options{Format: format, Stdin: strings.NewReader(text)}))
}

func TestTableLayouts(t *testing.T) {
	t.Parallel()
	for _, text := range []string{
		"name,variables,parameters,equations\np,\"x,y\",a,\"x=a\ny=x\"\nq,t,,t=b",
		"Equations;;\n;;\nNAME ; Variables;Equations;\n\np;x, y;\"x=a; y=x\";\n;;\nq;t;t=b;\n",
		"sep=|\nname|vars|equations\np|x y|x=a, y=x\nq|t|t=b\n",
		"name\tvariables\tEquation 1\tEquation 2\np\tx,y\tx=a\ty=x\nq\tt\tt=b\t\n",
		"name,variables,equation\np,x y,x=a\n\n,,y=x\nq,t,t=b\n",
		"name,variables,equations\np,x y,x=a\n,,y=x\nq,t,t=b\n",
		"name,variables,equation\np,x y,x=a\np,x y,y=x\nq,t,t=b\n",
		"name,variables,equations\np, \"x,y\" ,\"x=a,y=x\"\n# joined\nequations,name,variables\nt=b,q,t\n",
		",name,variables,equations\n0,p,\"['x', 'y']\",\"['x=a', 'y=x']\"\n1,q,['t'],['t=b']\n",
	} {
		wantEntries(t, readText(t, text), "p x y; a; x-a = 0, y-x = 0", "q t; b; t-b = 0")
	}
}

func TestTableColumns(t *testing.T) {
	t.Parallel()
	entries := readText(t, "variables,equations,inequations,Source,n_equations\n"+
		"x,x^2=a,\"x, a != 1\",\"the \"\"book\"\"\",1\nx,x=b,,,\n")
	wantEntries(t, entries, "stdin-1 x; a; x^2-a = 0, x != 0, a-1 != 0", "stdin-2 x; b; x-b = 0")
	if got := string(entries[0].Metadata); got != `{"Source":"the \"book\"","n_equations":"1"}` || entries[1].Source != "stdin:3" {
		t.Errorf("the metadata is %s, and the next source %s", got, entries[1].Source)
	}
}

func TestDamagedCells(t *testing.T) {
	t.Parallel()
	for cell, want := range map[string]string{
		"#NAME?": "error", "#¿NOMBRE?": "error", "#N/A": "error", "Err:509": "error", "2026-01-02": "date", "1/2/2026": "date",
		"2-Jan": "date", "'-x+a": "apostrophe", "=-x+a": "formula", "0": "bare value", "FALSE": "bare value",
	} {
		entries := readText(t, "name;variables;eq1;eq2\np;x;x=a;"+cell+"\nq;t;t;\n")
		if wantEntries(t, entries, "p stdin:2:9: ", "q t"); !t.Failed() && !strings.Contains(entries[0].Err.Error(), want) {
			t.Errorf("%s gives %v, want %q in it", cell, entries[0].Err, want)
		}
	}
}

func TestRefusedTables(t *testing.T) {
	t.Parallel()
	const header = "name,variables,equations\n"
	for text, want := range map[string]string{
		header + "p,x,\"x=a\n  λ=$\"\n":                      `p stdin:3:5: unexpected "$"`,
		header + "p,x y,x=a\n\n,,y=$\n":                      `p stdin:4:5: unexpected "$"`,
		header + "p,x,x=a,x=b\n":                             "p stdin:2:9: this cell is in no column",
		header + "p,x,\"x=a\nq,x,x\n":                        "p stdin:2:5: this quote is never closed",
		header + "p,x,\"x=a\"+1\n":                           "p stdin:2:10: text follows",
		header + "p,x,\n":                                    "p stdin:2:1: the row has no equations",
		header + "p,x y,x=a\np,x y,y=x\n":                    "p stdin:3:1: this row has two readings",
		header + "p,x,x+y=a\n,y,x=y\n":                       "p stdin:3:1: this row has two readings",
		header + "p,x," + strings.Repeat("x", 16<<20):        "p stdin:2:1: the system goes past the limit on text",
		"equations\nx=a\ny=x\n":                              "stdin stdin:3:1: this row has two readings",
		"variables,equations,constraints\nx,x=a,x!=0\n":      `stdin stdin:2:7: the column "constraints" would be ignored`,
		"variables,equations,parametrs\nx,x=a,a\n":           `stdin stdin:2:7: the column "parametrs" would be ignored`,
		"variables,equations,inequations\nx,x,\"a\n - b\"\n": "stdin stdin:3:1: this line has two readings",
		"p,x,x=a\n":                            "stdin stdin:1:1: the table has no header",
		"name,p\nvariables,x\nequations,x=a\n": "stdin stdin:1:1: the table has its titles in a column",
	} {
		wantEntries(t, readAs(t, "csv", text), want)
	}
}
