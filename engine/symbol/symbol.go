// Package symbol reads the name of a variable or parameter as a typesetter
// would: alpha is a Greek letter, and x12 and k_on have subscripts.
package symbol

import (
	"slices"
	"strings"
)

// Parts are a name as it is set. Two names may have the same parts, as x1 and x_1 do.
type Parts struct {
	// Base is a letter or a word. The name of a Greek letter has become that letter.
	Base string
	// Subscripts are set with commas between them. Greek names are letters here too.
	Subscripts []string
}

// Split divides a name at its underscores, and before the digits that end its first part.
// A name with an underscore at an end, or two in a row, is all base.
func Split(name string) Parts {
	pieces := strings.Split(name, "_")
	if slices.Contains(pieces, "") {
		return Parts{Base: name}
	}
	if base := strings.TrimRight(pieces[0], "0123456789"); base != "" && base != pieces[0] {
		pieces = slices.Replace(pieces, 0, 1, base, pieces[0][len(base):])
	}
	for i, piece := range pieces {
		if letter, ok := greekLetters[piece]; ok {
			pieces[i] = string(letter)
		}
	}
	return Parts{pieces[0], pieces[1:]}
}

// GreekName returns the name that TeX has for a Greek letter. The letters that look
// like Latin ones have none.
func GreekName(letter rune) (name string, ok bool) {
	name, ok = greekNames[letter]
	return name, ok
}

var greekLetters = map[string]rune{
	"alpha": 'α', "beta": 'β', "gamma": 'γ', "delta": 'δ', "epsilon": 'ϵ', "zeta": 'ζ', "eta": 'η', "theta": 'θ',
	"iota": 'ι', "kappa": 'κ', "lambda": 'λ', "mu": 'μ', "nu": 'ν', "xi": 'ξ', "pi": 'π', "rho": 'ρ', "sigma": 'σ',
	"tau": 'τ', "upsilon": 'υ', "phi": 'ϕ', "chi": 'χ', "psi": 'ψ', "omega": 'ω',
	"varepsilon": 'ε', "vartheta": 'ϑ', "varpi": 'ϖ', "varrho": 'ϱ', "varsigma": 'ς', "varphi": 'φ',
	"Gamma": 'Γ', "Delta": 'Δ', "Theta": 'Θ', "Lambda": 'Λ', "Xi": 'Ξ', "Pi": 'Π', "Sigma": 'Σ', "Upsilon": 'Υ',
	"Phi": 'Φ', "Psi": 'Ψ', "Omega": 'Ω',
}

var greekNames = func() map[rune]string {
	names := make(map[rune]string, len(greekLetters))
	for name, letter := range greekLetters {
		names[letter] = name
	}
	return names
}()
