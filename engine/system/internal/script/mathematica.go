package script

import (
	"slices"
	"strings"

	"github.com/rdu/rdu/engine/system/internal/expr"
)

// Mathematica has its systems in the calls of solvers, or else in its one list of equations.
var Mathematica = &Language{
	dialect: expr.Mathematica, comment: nestedComment, statements: mathematicaStatements,
	assign: (*reader).mathematicaAssign, system: (*reader).mathematicaSystem, implied: (*reader).mathematicaImplied,
	solvers: wordsOf("Solve NSolve Reduce SolveValues NSolveValues GroebnerBasis FindInstance"),
	harmless: wordsOf(`Print Echo Timing AbsoluteTiming RepeatedTiming TimeConstrained MemoryConstrained Quiet Length First Last
		N Chop Simplify FullSimplify Factor Together ToRadicals ToRules LogicalExpand Column Grid TableForm MatrixForm InputForm
		TeXForm TraditionalForm Short Export Plot ContourPlot Needs SetDirectory Exit Quit Subscript`),
	queries: wordsOf("Table Map Select ReplaceAll D Resultant Discriminant Eliminate"),
	unsafe: wordsOf(`Do For While If Which Switch Get ToExpression Set SetDelayed Unset AppendTo PrependTo AddTo Increment
		SetOptions Unprotect $Assumptions $Pre $PreRead Clear ClearAll Remove`),
	joins: wordsOf("List And Join Append Prepend Flatten Thread Expand"),
}

// mathematicaStatements divides at semicolons, and at line breaks where an expression is complete.
func mathematicaStatements(code piece) []piece {
	var statements []piece
	from, complete := 0, false
	for i := range code.outside() {
		c := code.text[i]
		if c == ';' || c == '\n' && complete {
			statements, from = append(statements, code.slice(from, i)), i+1
		}
		if c != ' ' && c != '\t' && c != '\n' {
			complete = !endsInOperator(code.text[:i+1])
		}
	}
	return withoutEmpty(append(statements, code.from(from)))
}

func endsInOperator(text string) bool {
	for _, ending := range []string{"&&", "/.", "−", "×", "∧", "≠", `\[And]`, `\[Equal]`} {
		if strings.HasSuffix(text, ending) {
			return true
		}
	}
	return strings.IndexByte("+-*/^=<>|,@", text[len(text)-1]) >= 0
}

// assignmentIn returns the index of the first = that assigns, or -1.
func assignmentIn(text string) int {
	for i := range len(text) {
		if text[i] == '=' && (i == 0 || strings.IndexByte("=!<>", text[i-1]) < 0) &&
			!strings.HasPrefix(text[i+1:], "=") && !strings.HasPrefix(text[i+1:], "!=") {
			return i
		}
	}
	return -1
}

func (r *reader) mathematicaAssign(statement piece) piece {
	if c, _ := statement.asCall(r.Language); c.name == "Clear" || c.name == "ClearAll" || c.name == "Remove" {
		r.clear(c.arguments)
		return piece{}
	}
	if strings.IndexByte("+-*/^&=<", statement.text[0]) >= 0 || strings.HasPrefix(statement.text, "−") {
		failf(statement.start, "a statement starts with an operator; to continue the line before, end that one with it")
	}
	i := assignmentIn(statement.text)
	if i < 0 {
		r.refuseOperatorForms(statement)
		return statement
	}
	left := strings.TrimSuffix(statement.text[:i], ":")
	if strings.Count(left, "[")+strings.Count(left, "(")+strings.Count(left, "{") !=
		strings.Count(left, "]")+strings.Count(left, ")")+strings.Count(left, "}") {
		failf(statement.start+i, "= inside brackets assigns a value; write == for an equation, and assignments on their own")
	}
	target, value := statement.slice(0, len(left)), statement.from(i+1)
	inner := assignmentIn(value.text)
	switch isDelayed := len(left) < i; {
	case strings.HasPrefix(target.text, "$"):
		return statement
	case value.text == ".":
		r.clear([]piece{target})
	case strings.Contains(left, "_]") || strings.Contains(left, "_,") || isDelayed && strings.Contains(left, "_"):
		r.bindTarget(target, binding{state: r.functionState(value, inner >= 0)})
	case inner >= 0:
		failf(value.start+inner, "a second = assigns a value too; write == for an equation, and assignments on their own")
	case isDelayed:
		r.bindTarget(target, binding{value: value, state: delayed})
		return value
	default:
		r.refuseOperatorForms(value)
		r.bindTarget(target, binding{value: value})
		return value
	}
	return piece{}
}

// refuseOperatorForms refuses n++, and a solver without brackets, as in Solve @@ arguments.
func (r *reader) refuseOperatorForms(p piece) {
	if strings.Contains(p.text, "++") || strings.HasSuffix(p.text, "--") {
		failf(p.start, "rdu does not follow ++ and --; assign the value")
	}
	for word, next := range p.words() {
		if r.solvers[word.text] && !strings.HasPrefix(next, "[") {
			failf(word.start, "rdu reads a solver only with its arguments in square brackets; write %s[equations, {x, y}]", word.text)
		}
	}
}

// clear follows Clear[a, b] and ClearAll["Global`*"].
func (r *reader) clear(names []piece) {
	for _, name := range names {
		if strings.HasPrefix(name.text, `"`) {
			if r.written(name) != "\"Global`*\"" {
				failf(name.start, "rdu does not follow a pattern of names; list them")
			}
			r.clearAll()
			continue
		}
		if b, _ := r.latest(name.text); b.state == table {
			failf(name.start, "rdu does not follow the clearing of indexed names; use new ones")
		}
		r.bindTarget(name, binding{state: cleared})
	}
}

// mathematicaOptions are those that change only the form of an answer.
var mathematicaOptions = wordsOf(`Cubics Quartics Method WorkingPrecision MonomialOrder CoefficientDomain Backsubstitution
	MaxExtraConditions VerifySolutions InverseFunctions GeneratedParameters Sort`)

var mathematicaDomains = wordsOf(`Reals Integers Rationals Algebraics Primes Booleans PositiveReals NonNegativeReals NegativeReals
	NonPositiveReals PositiveIntegers NonNegativeIntegers PositiveRationals NonNegativeRationals`)

func (r *reader) mathematicaSystem(c call) expr.Source {
	if len(c.arguments) == 0 {
		failf(c.start, "%s has no equations; give it a list of them", c.name)
	}
	var source expr.Source
	for i, argument := range c.arguments[1:] {
		option, value, isOption := argument.cut("->")
		switch {
		case isOption && option.text == "Modulus":
			refuseCharacteristic(value)
		case isOption && mathematicaOptions[option.text], argument.text == "Complexes":
		case mathematicaDomains[argument.text]:
			failf(argument.start, "the domain %s is not supported, since solutions are complex numbers; remove it", argument.text)
		case i == 0 && !isOption:
			source.Variables = r.names(argument)
		default:
			failf(argument.start, "this argument of %s may change the system; remove it", c.name)
		}
	}
	layout := expr.Relation
	if c.name == "GroebnerBasis" {
		layout = expr.Equation
	}
	source.Equations = r.relations(c.arguments[0], layout)
	return source
}

// relations is equations with {f, g} == 0 taken apart.
func (r *reader) relations(argument piece, layout expr.Layout) []expr.Passage {
	var all []expr.Passage
	for _, it := range r.present().flatten(argument) {
		if _, rules, found := it.cut("/."); found {
			failf(rules.start, "rdu does not follow a substitution; write the values into the equations")
		}
		if c, _ := it.asCall(r.Language); c.name == "Element" {
			failf(c.start, "a domain is not supported, since solutions are complex numbers; remove it")
		}
		left, right, _ := it.cut("==")
		if _, isList := right.inside("{"); right.text == "0" || isList && strings.Trim(right.text, "{0, }") == "" {
			sides := it.scope.flatten(left)
			isRelation := func(side item) bool { return strings.ContainsAny(side.text, "=≠") }
			if len(sides) > 0 && (!isList || len(sides) == strings.Count(right.text, ",")+1) && !slices.ContainsFunc(sides, isRelation) {
				all = append(all, passages(sides, expr.Equation)...)
				continue
			}
		}
		all = append(all, it.passage(layout))
	}
	return all
}

func (r *reader) mathematicaImplied() []System {
	return r.soleList(r.holdsEquations, func(list piece) expr.Source {
		return expr.Source{Equations: r.relations(list, expr.Equation)}
	})
}
