package rocq

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/sequent"
)

// A hypothesis of Rocq proves a formula of the left side, or denies one of the right.
type hypothesis struct {
	name    string
	formula *sequent.Formula
	denies  bool
}

// A goal is what Rocq shows at some point of a script.
type goal struct {
	hypotheses []hypothesis
	// target is the formula to prove: one of the right side, or ⊥.
	target *sequent.Formula
	// tactics have led here and are still to be written.
	tactics []string
}

func (g *goal) addTactic(tactic string) {
	if tactic != "" {
		g.tactics = append(g.tactics, tactic)
	}
}

func (g *goal) find(f *sequent.Formula, denies bool) (name string, found bool) {
	for _, h := range slices.Backward(g.hypotheses) {
		if h.denies == denies && h.formula.Equal(f) {
			return h.name, true
		}
	}
	return "", false
}

// narrowTo drops what a sequent lacks, so that Rocq goes on showing the same as the proof.
func (g *goal) narrowTo(s sequent.Sequent) {
	has := make(map[signed.Key]bool, len(g.hypotheses))
	for at := range s.All() {
		has[signed.At(s, at).Key()] = true
	}
	var kept, dropped []hypothesis
	for _, h := range g.hypotheses {
		if has[signed.Formula{Formula: h.formula, Denied: h.denies}.Key()] {
			kept = append(kept, h)
		} else {
			dropped = append(dropped, h)
		}
	}
	g.hypotheses = kept
	if dropped != nil {
		g.addTactic("clear " + namesOf(dropped))
	}
	if g.target.Op() != sequent.False && !s.Has(sequent.Right, g.target) {
		g.addTactic("exfalso")
		g.target = sequent.Bottom()
	}
}

func namesOf(hypotheses []hypothesis) string {
	names := make([]string, len(hypotheses))
	for i, h := range hypotheses {
		names[i] = h.name
	}
	return strings.Join(names, " ")
}

func (s *script) numbered(letter string) string {
	s.counts[letter]++
	return letter + strconv.Itoa(s.counts[letter])
}

func (s *script) onLeft(f *sequent.Formula) hypothesis {
	return hypothesis{name: s.numbered("H"), formula: f}
}

func (s *script) onRight(f *sequent.Formula) hypothesis {
	return hypothesis{name: s.numbered("K"), formula: f, denies: true}
}

var errLostFormula = errors.New("the Rocq script has lost track of a formula; this is a bug in gentzen")

// proofOf names the proof of a formula on the left.
func (s *script) proofOf(g *goal, f *sequent.Formula) string {
	name, found := g.find(f, false)
	switch {
	case found:
	case s.equality.isGroup(f):
		return s.equality.useGroup()
	default:
		s.err = cmp.Or(s.err, errLostFormula)
	}
	return name
}

// negationOf names the hypothesis for a formula on the right that has been put aside.
func (s *script) negationOf(g *goal, f *sequent.Formula) string {
	name, found := g.find(f, true)
	if !found {
		s.err = cmp.Or(s.err, errLostFormula)
	}
	return name
}

// saveTarget puts a copy of the goal aside, so that the script can come back to it.
func (s *script) saveTarget(g *goal) {
	if _, isAside := g.find(g.target, true); isAside || g.target.Op() == sequent.False {
		return
	}
	k := s.onRight(g.target)
	g.addTactic("refine (" + s.useHelper(keepGoal) + " _); intros " + k.name)
	g.hypotheses = append(g.hypotheses, k)
}

// switchTarget makes another formula of the right side the goal.
func (s *script) switchTarget(g *goal, f *sequent.Formula) {
	if g.target.Equal(f) {
		return
	}
	if g.target.Op() != sequent.False {
		g.addTactic("exfalso")
	}
	if f.Op() != sequent.False {
		g.addTactic("apply " + s.negationOf(g, f))
	}
	g.target = f
}
