package kripke_test

import (
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/kripke"
	"github.com/gentzen/gentzen/testdata/fixture"
)

// forked has the worlds 0 < 1 < 3 and 0 < 2. Each but the root has an element or a fact of its own.
func forked() kripke.Model {
	fact := func(name string, args ...int) kripke.Fact { return kripke.Fact{Predicate: name, Args: args} }
	return kripke.Model{
		Size: 3,
		Worlds: []kripke.World{
			{Next: []int{1, 2}, Domain: []int{0}},
			{Next: []int{3}, Domain: []int{0, 1}, Facts: []kripke.Fact{fact("p", 1), fact("r", 0, 1)}},
			{Domain: []int{0, 2}, Facts: []kripke.Fact{fact("q")}},
			{Domain: []int{0, 1, 2}, Facts: []kripke.Fact{fact("p", 1), fact("r", 0, 1), fact("p", 2)}},
		},
		Functions: []kripke.Function{
			{Name: "a", Values: []int{0}},
			{Name: "f", Arity: 1, Values: []int{0, 1, 2}},
			{Name: "g", Arity: 2, Values: []int{0, 1, 2, 1, 0, 2, 0, 1, 2}},
		},
	}
}

func TestEveryWorldAndFunctionIsChecked(t *testing.T) {
	type model = kripke.Model
	table := func(name string, arity, rows int) func(*model) {
		return func(m *model) {
			m.Functions = append(m.Functions, kripke.Function{Name: name, Arity: arity, Values: make([]int, rows)})
		}
	}
	for i, c := range []struct {
		want   string
		damage func(*model)
	}{
		{"needs a world", func(m *model) { m.Worlds = nil }},
		{"too many elements", func(m *model) { m.Size = 1<<16 + 1 }},
		{"too many elements", func(m *model) { m.Size = 1 << 17 }},
		{"world 2 has an unknown", func(m *model) { m.Worlds[2].Domain[1] = -1 }},
		{"world 2 has an unknown", func(m *model) { m.Worlds[2].Domain[1] = -2 }},
		{"world 2 has an unknown", func(m *model) { m.Worlds[2].Domain[1] = 3 }},
		{"world 2 has an unknown", func(m *model) { m.Worlds[2].Domain[1] = 4 }},
		{"in world 1, r", func(m *model) { m.Worlds[1].Facts[1].Args[1] = 2 }},
		{"world 2 does not lie above", func(m *model) { m.Worlds[0].Next = []int{1} }},
		{"world 3 does not lie above", func(m *model) { m.Worlds[1].Next = nil }},
		{"world 2 cannot come after world 2", func(m *model) { m.Worlds[2].Next = []int{2} }},
		{"world 1 cannot come after world 2", func(m *model) { m.Worlds[2].Next = []int{1} }},
		{"world 4 cannot come after", func(m *model) { m.Worlds[2].Next = []int{4} }},
		{"world 5 cannot come after", func(m *model) { m.Worlds[2].Next = []int{5} }},
		{"world 2 loses an element of world 1", func(m *model) { m.Worlds[1].Next = []int{3, 2} }},
		{"world 3 loses a fact about q of world 2", func(m *model) { m.Worlds[2].Next = []int{3} }},
		{"world 2 loses a fact about s of world 0", func(m *model) { // only the second successor lacks it
			for _, world := range []int{0, 1, 3} {
				m.Worlds[world].Facts = append(m.Worlds[world].Facts, kripke.Fact{Predicate: "s"})
			}
		}},
		{"world 3 loses a fact about r of world 1", func(m *model) { m.Worlds[3].Facts[1].Args = []int{1, 0} }},
		{"g leads out of the domain of world 1", func(m *model) { m.Functions[2].Values[3] = 2 }},
		{"g leads out of the domain of world 2", func(m *model) { m.Functions[2].Values[6] = 1 }},
		{"exactly one value", table("a", 0, 1)},
		{"exactly one value", table("g", 2, 9)},
		{"exactly one value", table("h", -1, 1)},
		{"exactly one value", table("h", -2, 1)},
		{"exactly one value", table("h", 0, 0)},
		{"exactly one value", table("h", 1, 4)},
		{"exactly one value", table("h", 2, 3)},
		{"exactly one value", table("h", 3, 9)},
		{"exactly one value", table("h", 2, 1)},
		{"exactly one value", table("h", math.MaxInt, 1)},
		{"exactly one value", func(m *model) { *m = flat(1); table("h", -1, 1)(m) }},
		// The number of rows, 2⁶⁴, wraps round to 0.
		{"exactly one value", func(m *model) { m.Size, m.Functions = 1<<16, nil; table("h", 4, 0)(m) }},
	} {
		m := forked()
		c.damage(&m)
		for _, logic := range []sequent.Logic{lj, foi} {
			_, err := kripke.Refute(t.Context(), logic, fixture.Parse(t, logic, "|- false"), m)
			if err == nil || !strings.Contains(err.Error(), c.want) {
				t.Errorf("case %d: got %v, want %q", i, err, c.want)
			}
		}
	}
	if _, err := kripke.Refute(t.Context(), lk, sequent.Sequent{}, forked()); err == nil {
		t.Error("LK took a model with four worlds")
	}
}

func TestElementsUpToTheLimitAreToldApart(t *testing.T) {
	m := kripke.Model{Size: 1 << 16, Worlds: []kripke.World{{Domain: []int{0, 1<<16 - 1}}}}
	for bit := range 16 {
		m.Worlds[0].Domain = append(m.Worlds[0].Domain, 1<<bit)
	}
	atom := sequent.Atomic(sequent.Apply("p", sequent.Variable(0)))
	for _, only := range m.Worlds[0].Domain {
		m.Worlds[0].Facts = []kripke.Fact{{Predicate: "p", Args: []int{only}}}
		forces := confirmed(t, lk, m).Forcing(t.Context())
		for _, d := range m.Worlds[0].Domain {
			if got, err := forces(0, atom, []int{d}); err != nil || got != (d == only) {
				t.Fatalf("p holds of %d alone, and of %d: %v, %v", only, d, got, err)
			}
		}
	}
}

func TestArgsFollowsTheOrderOfATable(t *testing.T) {
	for row, want := range tuples([]int{0, 1, 2, 3}, 3) {
		if got := (kripke.Function{Arity: 3}).Args(row, 4); !slices.Equal(got, want) {
			t.Errorf("row %d is for %v, not %v", row, want, got)
		}
	}
}

func TestACountermodelSharesNothingWithItsUser(t *testing.T) {
	scribble := func(m kripke.Model) {
		for _, w := range m.Worlds {
			clear(w.Next)
			clear(w.Domain)
			for _, fact := range w.Facts {
				clear(fact.Args)
			}
			clear(w.Facts)
		}
		for _, f := range m.Functions {
			clear(f.Values)
		}
		clear(m.Worlds)
		clear(m.Functions)
	}
	given := forked()
	c, err := kripke.Refute(t.Context(), foi, fixture.Parse(t, foi, "true; q |- false"), given)
	if err != nil {
		t.Fatal(err)
	}
	scribble(given)
	scribble(c.Model())
	clear(c.Chain())
	if !reflect.DeepEqual(c.Model(), forked()) || !slices.Equal(c.Chain(), []int{0, 2}) {
		t.Errorf("the countermodel became %+v, with the chain %v", c.Model(), c.Chain())
	}
	elements := []int{0, 7}
	forced, err := c.Forcing(t.Context())(1, fixture.Formula(t, "exists x. p(f(x))"), elements[:1])
	if !forced || err != nil || elements[1] != 7 {
		t.Errorf("got %v, %v, and the elements became %v", forced, err, elements)
	}
}
