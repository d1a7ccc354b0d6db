package script

import (
	"slices"
	"strconv"
	"strings"

	"github.com/rdu/rdu/engine/internal/bail"
	"github.com/rdu/rdu/engine/system/internal/expr"
)

// Singular has as its systems the ideals that a solver is called on, or else those that are part of no other.
var Singular = &Language{
	dialect: expr.Singular, comment: singularComment, statements: singularStatements,
	assign: (*reader).singularAssign, system: (*reader).singularSystem, implied: (*reader).singularImplied,
	solvers: wordsOf(`std groebner slimgb stdfglm stdhilb sba modStd facstd solve triangL triangLfak triangM triangMH
		primdecGTZ primdecSY minAssGTZ minAssChar char_series grobcov cgsdr`),
	harmless: wordsOf(`print printf sprintf string write option size dim vdim degree mult kbase lead leadmonom leadcoef deg hilb
		reduce NF factorize typeof nvars npars ncols nrows timer rtimer system listvar setring short fglm
		eliminate simplify jacob det matrix list`),
	queries: wordsOf("subst sat quotient intersect diff resultant"),
	unsafe:  wordsOf("execute for while if else qring minpoly noether degBound multBound nc_algebra keepring importfrom"),
	joins:   wordsOf("ideal std groebner slimgb stdfglm stdhilb sba modStd interred radical"),
}

func singularComment(text string) int {
	switch {
	case strings.HasPrefix(text, "//"):
		return lineLength(text)
	case !strings.HasPrefix(text, "/*"):
		return 0
	}
	if inside, _, closed := strings.Cut(text[2:], "*/"); closed {
		return len(inside) + len("/**/")
	}
	return -1
}

func singularStatements(code piece) []piece {
	var statements []piece
	from := 0
	for i := range code.outside() {
		switch code.text[i] {
		case ';':
			statements, from = append(statements, code.slice(from, i)), i+1
		case '}':
			statements, from = append(statements, code.slice(from, i+1)), i+1
		}
	}
	statements = append(statements, code.from(from))
	if end := slices.IndexFunc(statements, func(p piece) bool { return p.text == "quit" || p.text == "exit" }); end >= 0 {
		statements = statements[:end]
	}
	return withoutEmpty(statements)
}

func withoutEmpty(statements []piece) []piece {
	return slices.DeleteFunc(statements, func(p piece) bool { return p.text == "" })
}

// A ring is the declaration of one.
type ring struct {
	start                 int
	variables, parameters []expr.Passage
	fault                 *expr.Error
}

var (
	singularScalars = map[string]expr.Type{
		"poly": expr.Polynomial, "number": expr.Polynomial, "def": expr.Polynomial, "int": expr.Integer, "bigint": expr.BigInteger,
	}
	singularTypes = wordsOf("ideal list matrix module vector map string intvec intmat bigintmat link resolution")
)

func (r *reader) singularAssign(statement piece) piece {
	word, rest := statement.firstWord()
	_, isScalar := singularScalars[word]
	switch {
	case word == "ring":
		r.declareRing(rest)
	case word == "setring":
		name := withoutParentheses(rest)
		if r.ring = r.rings[name.text]; r.ring == nil {
			r.ring = &ring{start: r.now, fault: expr.Errorf(rest.start, "rdu does not know this ring; declare it with ring")}
		}
	case word == "proc" || word == "static":
		name, _ := piece{strings.TrimPrefix(rest.text, "proc"), 0}.from(0).firstWord()
		r.bind(binding{name: name, state: procedure})
	case word == "kill":
		for _, name := range rest.split(",") {
			r.bind(binding{name: name.text, state: cleared, ring: r.ring})
		}
	case word == "LIB" || word == "example":
	case word == "minpoly":
		failf(statement.start, "minpoly makes a parameter an algebraic number; make it a variable, and add its polynomial to the ideal")
	case (isScalar || singularTypes[word]) && !strings.HasPrefix(rest.text, "("):
		return r.singularDeclare(word, rest)
	default:
		return r.singularReassign(statement)
	}
	return piece{}
}

func (r *reader) singularDeclare(typeName string, declaration piece) piece {
	target, value, hasValue := declaration.cut("=")
	kind, isScalar := singularScalars[typeName]
	b := binding{value: value, kind: kind, isIdeal: typeName == "ideal"}
	if kind == expr.Polynomial {
		b.ring = r.ring
	}
	if typeName == "def" { // whose type is that of its value
		c, _ := value.asCall(r.Language)
		b.isIdeal, isScalar = r.joins[c.name], false
	}
	if !b.isIdeal && !isScalar {
		b.state = obscure
	} else if isScalar && !hasValue {
		b.state = blank
	}
	if hasValue {
		r.bindTarget(target, b)
		return value
	}
	for _, each := range target.split(",") {
		r.bindTarget(each, b)
	}
	return value
}

func (r *reader) singularReassign(statement piece) piece {
	target, value, ok := statement.cut("=")
	word, rest := target.firstWord()
	if strings.HasSuffix(statement.text, "++") || strings.HasSuffix(statement.text, "--") {
		old, _ := r.latest(word)
		r.bind(binding{name: word, state: obscure, ring: old.ring})
	}
	if strings.HasPrefix(statement.text, "<") {
		failf(statement.start, "rdu does not read other files; paste this one in")
	}
	if !ok || r.unsafe[word] || strings.HasPrefix(value.text, "=") || strings.ContainsAny(rest.text, "!<>") {
		return statement
	}
	if n, ok := expr.ParseName(target.text, r.dialect); ok && r.isAssigned(n.Spelling) {
		word, rest = n.Spelling, piece{}
	}
	b, isDeclared := r.latest(word)
	b.value, b.appends = value, false
	switch {
	case rest.text == "" && isDeclared:
		if b.state == blank || b.isIdeal {
			b.state = assigned
		}
		r.bind(b)
	case b.isIdeal && b.state == assigned && rest.text == r.element(strconv.Itoa(r.sizeOf(word)+1)):
		b.appends, b.size = true, r.sizeOf(word)+1
		r.bind(b)
	default:
		for _, each := range target.split(",") {
			name, _ := each.firstWord()
			old, _ := r.latest(name)
			r.bind(binding{name: name, state: obscure, value: value, ring: old.ring, isIdeal: old.isIdeal})
		}
	}
	return value
}

// sizeOf returns the number of generators of an ideal, or -1 if it is not known.
func (r *reader) sizeOf(ideal string) int {
	b, _ := r.latest(ideal)
	if b.appends || b.value.text == "" {
		return b.size
	}
	if elements := r.present().elements(b); elements != nil {
		return len(elements)
	}
	return -1
}

// generators returns those of an ideal, with the ones that were assigned by index.
func (s scope) generators(b binding) []item {
	var appended []item
	for b.appends {
		s.reader.spend(piece{start: b.time})
		appended = append(appended, item{b.value, s.of(b)})
		b, _ = s.of(b).find(b.name)
	}
	slices.Reverse(appended)
	return append(s.of(b).items(b.value.split(",")), appended...)
}

// idealSum takes I + J apart. With one ideal in a sum, each term is a generator.
func (it item) idealSum() ([]item, bool) {
	terms := it.split("+")
	isIdeal := func(p piece) bool {
		b, _ := it.scope.find(p.text)
		return b.isIdeal || strings.HasPrefix(p.text, "ideal(")
	}
	if len(terms) < 2 || !isIdeal(terms[0]) {
		return nil, false
	}
	for _, term := range terms {
		if _, _, found := term.cut("-"); found {
			failf(term.start, "a difference after an ideal; put the polynomial in ideal(...)")
		}
	}
	return it.scope.items(terms), true
}

func (r *reader) declareRing(declaration piece) {
	name, definition, _ := declaration.cut("=")
	g := &ring{start: r.now}
	g.fault = catch(func() {
		parts := definition.split(",")
		if field, variables, ok := definition.cut("["); ok && len(parts) == 1 { // QQ[x,y]
			parts = []piece{field, variables.slice(0, max(len(variables.text)-1, 0)), {text: "dp"}}
		}
		if inside, ok := definition.inside("("); ok {
			parts = inside.split(",")
		}
		if len(parts) != 3 {
			failf(name.start, "a ring needs the characteristic 0, variables and an ordering; write ring R = (0,a,b),(x,y),lp")
		}
		field := withoutParentheses(parts[0]).split(",")
		if len(field) == 0 || field[0].text != "0" && field[0].text != "QQ" {
			failf(parts[0].start, "the characteristic must be 0, since rdu solves over the rationals; write 0 or (0,a,b)")
		}
		for word := range parts[2].words() {
			if slices.Contains([]string{"ls", "ds", "Ds", "ws", "Ws", "rs"}, word.text) {
				failf(word.start, "the local ordering %s asks only for solutions at the origin; write lp or dp for all", word.text)
			}
		}
		g.parameters = passages(r.present().items(field[1:]), expr.Equation)
		g.variables = passages(r.present().items(withoutParentheses(parts[1]).split(",")), expr.Equation)
	})
	r.ring, r.rings[name.text] = g, g
}

func withoutParentheses(p piece) piece {
	if inside, ok := p.inside("("); ok {
		return inside
	}
	return p
}

func (r *reader) singularSystem(c call) expr.Source {
	if len(c.arguments) == 0 {
		failf(c.start, "%s has no ideal; give it one", c.name)
	}
	if len(c.arguments) > 1 && slices.Contains([]string{"std", "facstd", "grobcov", "cgsdr"}, c.name) {
		failf(c.arguments[1].start, "a second argument of %s can change the system; put all polynomials in the ideal", c.name)
	}
	return r.idealIn(r.ring, c.arguments[0])
}

func (r *reader) idealIn(g *ring, ideal piece) expr.Source {
	if g == nil {
		failf(ideal.start, "an ideal without a ring; declare one first, as in ring R = (0,a,b),(x,y),lp")
	}
	if g.fault != nil {
		bail.Out(g.fault)
	}
	r.ring = g
	own := len(g.parameters) > 0
	return expr.Source{
		Variables: g.variables, Parameters: g.parameters, Equations: r.equations(ideal, expr.Equation),
		Descending: true, Complete: true, Closed: own, Movable: !own,
	}
}

func (r *reader) singularImplied() []System {
	var systems []System
	for _, b := range r.unused(func(b binding) bool { return b.isIdeal }) {
		r.work = 0
		systems = append(systems, r.attempt(b.time, func() expr.Source { return r.idealIn(b.ring, piece{b.name, b.time}) }))
	}
	return systems
}
