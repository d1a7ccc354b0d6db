package web

import (
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/rdu/rdu/engine/result"
	"github.com/rdu/rdu/internal/catalog"
	"github.com/rdu/rdu/internal/storetest"
	"github.com/rdu/rdu/producer"
)

func (r *rig) names(address string) string {
	r.tb.Helper()
	var names []string
	for _, row := range decoded[listing](r, address).Systems {
		names = append(names, row.Name)
	}
	return strings.Join(names, " ")
}

func TestFiltersAndOrders(t *testing.T) {
	t.Parallel()
	r := newRig(t)
	r.run(sampler)
	r.submit("d", record("100%_Late", "x", "x=7"), producer.Options{})
	for query, want := range map[string]string{
		"":                                   "line twin cubic curve none plain bad 100%_Late",
		"collection=d&status=&solutions=":    "100%_Late",
		"collection=e":                       "",
		"search=IN":                          "line twin plain",
		"search=%25_l":                       "100%_Late",
		"status=invalid":                     "bad",
		"solutions=0":                        "none",
		"factor=2b-2a":                       "line twin cubic",
		"factor=a-b&solutions=1&sort=-name":  "twin line",
		"collection=c&sort=name":             "bad cubic curve line none plain twin",
		"collection=c&sort=solutions":        "none line twin plain cubic curve bad",
		"collection=c&sort=-solutions":       "curve cubic plain line twin none bad",
		"search=l&sort=-collection":          "100%_Late line plain",
		"search=n&sort=chain_count":          "none line twin plain",
		"search=in&sort=factor_count":        "plain line twin",
		"search=a&sort=-seconds":             "plain bad 100%_Late",
		"search=a&sort=status&page=1&junk=1": "bad 100%_Late plain",
	} {
		if got := r.names("systems?" + query); got != want {
			t.Errorf("%s lists %q, want %q", query, got, want)
		}
		r.get("systems?"+query, http.StatusOK, counted(len(strings.Fields(want)), "system"))
	}
}

func TestPagesHoldEachEntryOnce(t *testing.T) {
	t.Parallel()
	r := newRig(t)
	r.submit("c", storetest.Quick(1, 2*pageSize+50), producer.Options{})
	var names []string
	for i, size := range []int{pageSize, pageSize, 50, 0} {
		l := decoded[listing](r, fmt.Sprintf("systems?sort=status&page=%d", i+1)) // all tie
		if len(l.Systems) != size || l.Total != 2*pageSize+50 || l.Pages != 3 {
			t.Errorf("page %d has %d of %d systems in %d pages", i+1, len(l.Systems), l.Total, l.Pages)
		}
		for _, row := range l.Systems {
			names = append(names, row.Name)
		}
	}
	if slices.Sort(names); len(slices.Compact(names)) != 2*pageSize+50 {
		t.Error("the pages overlap")
	}
	r.get("systems?sort=name&page=2", http.StatusOK, "Page 2 of 3",
		`href="systems?page=1&amp;sort=name">Previous`, `href="systems?page=3&amp;sort=name">Next`, `href="systems?sort=-name">Name`)
}

func TestEveryFactorLeadsToItsSystems(t *testing.T) {
	t.Parallel()
	r := newRig(t)
	const long = "((a+b+c+d+1)^7+a)"
	r.run("name: long\nvariables: x\n" + long + "*x=1\nname: also\nvariables: x\n" + long + "*x^2=1\n" +
		"name: longer\nvariables: x\n(" + long + "+2)*x=1\nname: current\nvariables: x\nparameters: I, α, k_1\n(I+α*k_1)*x=1\n")
	for name, want := range map[string]string{"long": "long also", "longer": "longer", "current": "current"} {
		factor := decoded[system](r, "system?collection=c&name="+name).Result.Factors[0]
		if isLong := len(factor) >= catalog.LongFactor; isLong != (name != "current") {
			t.Fatalf("the factor of %s has %d bytes", name, len(factor))
		}
		if got := r.names(factorLink(factor)); got != want {
			t.Errorf("the factor of %s leads to %q, want %q", name, got, want)
		}
	}
}

func TestOverview(t *testing.T) {
	t.Parallel()
	r := newRig(t)
	r.get("", http.StatusOK, "Nothing is stored yet")
	if body := r.get("api/v1/overview", http.StatusOK); strings.Contains(body, "null") {
		t.Errorf("an empty list is null: %s", body)
	}

	r.run(sampler)
	r.submit("d", record("late", "x", "x=7"), producer.Options{})
	_, err := r.producer.AddSchedule(t.Context(), producer.Schedule{Name: "nightly", Cron: "@daily", TimeZone: "UTC"})
	r.check(err)
	storetest.SQL(t, r.database, `update rdu_store.systems set seconds = case solutions when 3 then 0.5 else 0.002 end`)
	r.Handler = Handler(r.store, Options{}) // which has no overview yet
	o := decoded[overview](r, "overview")
	c := o.Collections
	if len(c) != 2 || c[0].Entries != 7 || c[0].Statuses[result.Solved] != 5 || c[1].Statuses[result.Queued] != 1 {
		t.Errorf("the collections are %+v", c)
	}
	if want := (catalog.SharedFactor{Factor: "a-b", Entries: 3}); o.SharedFactors[0] != want {
		t.Errorf("the shared factors are %+v", o.SharedFactors)
	}
	var filled []string
	for _, b := range o.SolveTimes {
		if b.Systems > 0 {
			filled = append(filled, fmt.Sprint(b.Systems, " from ", seconds(b.From), " to ", seconds(b.To)))
		}
	}
	if got := strings.Join(filled, ", "); got != "4 from 1.78 ms to 3.16 ms, 1 from 316 ms to 562 ms" || len(o.SolveTimes) != 12 {
		t.Errorf("%d bins hold %s", len(o.SolveTimes), got)
	}
	r.get("", http.StatusOK, "5 solved", "1 queued, 0 running", "nightly", "@daily", `href="systems?factor=a-b"`)
}
