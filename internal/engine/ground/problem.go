package ground

import (
	"slices"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/sequent"
)

// A Problem is a goal made ready for the searches, which handle one set of hypotheses.
// FO⊃'s p; q ⊢ r has two sets, so they see p ⊢ q ⊃ r.
type Problem struct {
	Logic sequent.Logic
	Goal  sequent.Sequent
	// Flat is Goal with its later sets gathered into the right side.
	Flat sequent.Sequent
	// Gathered are the eigenconstants that Flat quantifies, and that are opened again under their own names.
	Gathered []string
}

// NewProblem prepares a goal.
func NewProblem(logic sequent.Logic, goal sequent.Sequent) *Problem {
	p := &Problem{Logic: logic, Goal: goal, Flat: goal}
	for p.Flat.Last() > 0 {
		f, names := derive.Gathered(p.Flat)
		p.Flat, p.Gathered = p.Flat.Through(p.Flat.Last()-1).WithRight(f), append(p.Gathered, names...)
	}
	return p
}

// Reopens returns the name that f gives back, if f is a quantifier made by gathering.
func (p *Problem) Reopens(f *sequent.Formula) (string, bool) {
	return f.Variable(), f.Op() == sequent.Forall && f.Binder() == "" && slices.Contains(p.Gathered, f.Variable())
}

// Quantified reports whether the problem has a quantifier.
func (p *Problem) Quantified() bool {
	for _, f := range p.Flat.All() {
		if f.Quantified() {
			return true
		}
	}
	return false
}

// An Instantiation is a quantified formula with a term that it was instantiated with.
type Instantiation struct {
	Formula *sequent.Formula
	Term    *sequent.Term
}

// An InstanceSink takes the instances of a classical prover's proof.
type InstanceSink interface {
	// AnyTerm is the value of a variable that the proof leaves open.
	AnyTerm() *sequent.Term
	// Witness returns the eigenvariable of a closed formula.
	Witness(*sequent.Formula) *sequent.Term
	Suggest(*sequent.Formula, *sequent.Term)
}

// AllowedInstances says how quantified formulas may be used.
type AllowedInstances interface {
	// Terms returns the instances for ∀ on the left or ∃ on the right.
	Terms(ID) []*sequent.Term
	// Names returns the eigenvariables for ∃ on the left or ∀ on the right.
	Names(ID) []string
	// Owners counts the formulas that have that name among their Names.
	Owners(name string) int
}

// Instances lists the allowed terms and names formula by formula.
type Instances struct {
	terms  map[ID][]*sequent.Term
	names  map[ID][]string
	owners map[string]int
}

// NewInstances returns a list that allows nothing yet.
func NewInstances() *Instances {
	return &Instances{map[ID][]*sequent.Term{}, map[ID][]string{}, map[string]int{}}
}

// AddTerm allows an instance.
func (in *Instances) AddTerm(id ID, t *sequent.Term) {
	if !slices.ContainsFunc(in.terms[id], t.Equal) {
		in.terms[id] = append(in.terms[id], t)
	}
}

// AddName allows an eigenvariable.
func (in *Instances) AddName(id ID, name string) {
	if !slices.Contains(in.names[id], name) {
		in.names[id] = append(in.names[id], name)
		in.owners[name]++
	}
}

// Terms implements AllowedInstances.
func (in *Instances) Terms(id ID) []*sequent.Term { return in.terms[id] }

// Names implements AllowedInstances.
func (in *Instances) Names(id ID) []string { return in.names[id] }

// Owners implements AllowedInstances.
func (in *Instances) Owners(name string) int { return in.owners[name] }
