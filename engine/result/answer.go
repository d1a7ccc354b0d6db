package result

import (
	"errors"
	"fmt"
	"math/big"

	"github.com/rdu/rdu/engine"
	"github.com/rdu/rdu/engine/poly"
)

// An Answer is an [engine.Decomposition] with its polynomials spelled out.
type Answer struct {
	// Dimension is -1 for no solution and 0 for finitely many.
	Dimension int `json:"dimension"`
	// Solutions counts the distinct complex solutions for generic parameters.
	// It is nil if there are infinitely many.
	Solutions *big.Int `json:"solutions,omitzero"`
	Chains    []Chain  `json:"chains"`
	// Factors are the distinct irreducible factors of the RDU polynomial.
	Factors []string `json:"rdu_factors"`
}

// A Chain is an [engine.Chain] with its polynomials spelled out.
type Chain struct {
	Polynomials []string `json:"polynomials"`
	Inequations []string `json:"inequations,omitzero"`
	Degree      *big.Int `json:"degree"`
}

// Spell returns d as text.
func Spell(d engine.Decomposition) Answer {
	chains := make([]Chain, len(d.Chains))
	for i, chain := range d.Chains {
		chains[i] = Chain{spell(chain.Polynomials), spell(chain.Inequations), chain.Degree()}
	}
	return Answer{d.Dimension, d.Solutions(), chains, spell(d.Factors)}.uniform()
}

func spell(polynomials []poly.Polynomial) []string {
	texts := make([]string, len(polynomials))
	for i, p := range polynomials {
		texts[i] = p.String()
	}
	return texts
}

// Status returns [Solved] or [PositiveDimensional].
func (a Answer) Status() Status {
	if a.Dimension > 0 {
		return PositiveDimensional
	}
	return Solved
}

// Decomposition is the inverse of [Spell], for an answer in the names of ring.
func (a Answer) Decomposition(ring *poly.Ring) (engine.Decomposition, error) {
	var failure error
	parse := func(texts []string) []poly.Polynomial {
		var polynomials []poly.Polynomial
		for _, text := range texts {
			p, err := ring.Parse(text)
			if err != nil {
				failure = err
			}
			polynomials = append(polynomials, p)
		}
		return polynomials
	}
	d := engine.Decomposition{Dimension: a.Dimension, Factors: parse(a.Factors)}
	for _, chain := range a.Chains {
		d.Chains = append(d.Chains, engine.Chain{Polynomials: parse(chain.Polynomials), Inequations: parse(chain.Inequations)})
	}
	if failure != nil {
		return engine.Decomposition{}, fmt.Errorf("reading an answer: %w", failure)
	}
	return d, nil
}

// Rename returns the same answer with each symbol of from replaced by the one
// of the same number in to. Polynomials take their one spelling in the new names.
func (a Answer) Rename(from, to *poly.Ring) (Answer, error) {
	variables, parameters := from.Size()
	if v, p := to.Size(); v != variables || p != parameters {
		return Answer{}, errors.New("renaming an answer: the rings differ in their numbers of variables or parameters")
	}
	d, err := a.Decomposition(from)
	if err != nil {
		return Answer{}, err
	}
	return Spell(d.In(to)), nil
}

// MarshalJSON writes every list as a list, also when it is nil.
func (a Answer) MarshalJSON() ([]byte, error) { return marshal(answerFields(a.uniform())) }

// answerFields is an Answer without its methods.
type answerFields Answer

// uniform gives a the one shape that its JSON has: no list is nil, and only
// the chains of a finite answer go without a list of inequations.
func (a Answer) uniform() Answer {
	chains := make([]Chain, len(a.Chains))
	for i, chain := range a.Chains {
		chains[i] = Chain{Polynomials: orEmpty(chain.Polynomials), Degree: chain.Degree}
		if a.Dimension > 0 || len(chain.Inequations) > 0 {
			chains[i].Inequations = orEmpty(chain.Inequations)
		}
	}
	a.Chains, a.Factors = chains, orEmpty(a.Factors)
	return a
}

func orEmpty(list []string) []string {
	if list == nil {
		return []string{}
	}
	return list
}
