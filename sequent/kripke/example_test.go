package kripke_test

import (
	"context"
	"fmt"
	"log"

	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/kripke"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// Excluded middle fails where p is not known yet, but will be. One world is not enough for that.
func ExampleRefute() {
	s, _, err := syntax.Parse("|- p | ~p", sequent.LJ)
	if err != nil {
		log.Fatal(err)
	}
	now := kripke.World{Next: []int{1}, Domain: []int{0}}
	later := kripke.World{Domain: []int{0}, Facts: []kripke.Fact{{Predicate: "p"}}}
	for _, worlds := range [][]kripke.World{{now, later}, {later}} {
		countermodel, err := kripke.Refute(context.Background(), sequent.LJ, s, kripke.Model{Size: 1, Worlds: worlds})
		fmt.Println(countermodel != nil, err)
	}
	// Output:
	// true <nil>
	// false the sequent does not fail in this model
}

// World 0 forces ¬¬p, since p holds in the end, but it does not force p.
func ExampleCountermodel_Forcing() {
	ctx := context.Background()
	s, _, err := syntax.Parse("~~p |- p", sequent.LJ)
	if err != nil {
		log.Fatal(err)
	}
	countermodel, err := kripke.Refute(ctx, sequent.LJ, s, kripke.Model{Size: 1, Worlds: []kripke.World{
		{Next: []int{1}, Domain: []int{0}},
		{Domain: []int{0}, Facts: []kripke.Fact{{Predicate: "p"}}},
	}})
	if err != nil {
		log.Fatal(err)
	}
	forces := countermodel.Forcing(ctx)
	for world := range 2 {
		for _, f := range s.All() {
			if holds, _ := forces(world, f, nil); holds {
				fmt.Println("world", world, "forces", syntax.Unicode.Formula(f))
			}
		}
	}
	// Output:
	// world 0 forces ¬¬p
	// world 1 forces ¬¬p
	// world 1 forces p
}
