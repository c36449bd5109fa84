package searchtree

import "github.com/gentzen/gentzen/sequent"

// Wanted returns the formula of each goal.
func (n *Node) Wanted() (formulas []*sequent.Formula) {
	for g := range n.goals.all() {
		formulas = append(formulas, n.variables.formula(g.formula))
	}
	return formulas
}

func (n *Node) MayReturn() bool { return n.mayReturn }

func (n *Node) HasSymbol(name string) bool { return n.symbols[name] }
