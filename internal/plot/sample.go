package plot

import (
	"math"
)

const (
	// termWork is the cost of one term of a sum of logarithms.
	termWork = 16
	// noise is the share of its largest term below which a sum has no sign that can be trusted.
	noise = 1e-9
)

// A sampler stands in for an [exactScanner] where that would take too long. It sees only the
// changes of sign between samples. It works with logarithms, so no degree or coefficient overflows.
type sampler struct {
	columns [][]logTerm // the terms in x that go with each power of y
	powers  []int       // those powers
	terms   int
	y       Range
	samples int
	work    *budget
}

// A logTerm is sign 2^log v^power. Its error is below noise 2^scale v^power.
type logTerm struct {
	sign, log, scale float64
	power            int
}

func newSampler(s slice, y Range, samples int, work *budget) *sampler {
	p := &sampler{terms: len(s.terms), y: y, samples: samples, work: work}
	places := map[int]int{}
	for _, t := range s.terms {
		if _, ok := places[t.j]; !ok {
			places[t.j], p.columns, p.powers = len(p.columns), append(p.columns, nil), append(p.powers, t.j)
		}
		p.columns[places[t.j]] = append(p.columns[places[t.j]], logTerm{float64(t.c.Sign()), log2(t.c), log2(t.c), t.i})
	}
	return p
}

func (p *sampler) lineWork() float64 {
	return float64(termWork * (p.terms + p.samples*(len(p.columns)+2)))
}

func (p *sampler) roots(x float64) (roots []float64, ok bool) {
	const refinements = 12
	if !p.work.spend(p.lineWork()) {
		return nil, false
	}
	line := make([]logTerm, len(p.columns))
	for k, column := range p.columns {
		line[k] = sum(column, x)
		line[k].power = p.powers[k]
	}
	var last, lastSign float64
	for n := range p.samples + 1 {
		t := float64(n) / float64(p.samples)
		value := sum(line, p.y.at(t))
		if value.log < value.scale+math.Log2(noise) {
			continue
		}
		if value.sign == -lastSign {
			if !p.work.spend(float64(termWork * refinements * (len(line) + 2))) {
				return nil, false
			}
			roots = append(roots, bisect(last, t, refinements, func(t float64) bool { return sum(line, p.y.at(t)).sign == lastSign }))
		}
		last, lastSign = t, value.sign
	}
	return roots, true
}

// sum adds up terms at a value of their symbol.
func sum(terms []logTerm, v float64) logTerm {
	log := math.Log2(max(math.Abs(v), math.SmallestNonzeroFloat64))
	scale, total := math.Inf(-1), 0.0
	for _, t := range terms {
		scale = max(scale, t.scale+float64(t.power)*log)
	}
	for _, t := range terms {
		value := t.sign * math.Exp2(t.log+float64(t.power)*log-scale)
		if v < 0 && t.power%2 == 1 {
			value = -value
		}
		total += value
	}
	return logTerm{sign: math.Copysign(1, total), log: scale + math.Log2(math.Abs(total)), scale: scale}
}
