package sheet

import (
	"context"
	"errors"
	"fmt"
	"strconv"

	"github.com/gentzen/gentzen/internal/course/generator"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent"
)

// A Recipe says which exercises to make up; docs/variants.md says what they are like.
type Recipe struct {
	Logic sequent.Logic
	// Kind is "connectives", "quantifiers" or "equality".
	Kind string
	// Verdict is "provable", "unprovable" or "mixed".
	Verdict string
	// MinSteps and MaxSteps bound the length of the prover's proof in the standard calculus, which need not be the
	// shortest. For an unprovable exercise, that is the proof of the sequent that it narrowly misses.
	MinSteps, MaxSteps int
	// Seed chooses the exercises. The work is counted and not timed, so one release always gives the same ones.
	Seed uint64
}

// Generate returns a function that gives another exercise at each call, named 1, 2 and so on. The kernel has checked
// a proof of it, or forcing has confirmed a countermodel. The function is not safe for concurrent use.
// It fails with the cause of its context, or with a *limit.Reached once it has tried its number of candidates.
func Generate(r Recipe) (next func(context.Context) (Exercise, error), err error) {
	request, err := r.request()
	if err != nil {
		return nil, err
	}
	source, made := generator.New(request), 0
	return func(ctx context.Context) (Exercise, error) {
		s, err := source.Next(ctx)
		if err != nil {
			return Exercise{}, err
		}
		made++
		start, err := prover.New(r.Logic, s)
		return Exercise{Name: strconv.Itoa(made), Start: start, Points: 1, Hints: true, AnyCalculus: true}, err
	}, nil
}

// fewestSteps is the length below which a proof is no exercise.
const fewestSteps = 3

func (r Recipe) request() (generator.Request, error) {
	kind, isKind := map[string]generator.Kind{
		"connectives": generator.Connectives, "quantifiers": generator.Quantifiers, "equality": generator.Equality,
	}[r.Kind]
	wanted := generator.Request{
		Logic: r.Logic, Kind: kind, MinSteps: max(r.MinSteps, fewestSteps), MaxSteps: r.MaxSteps, Seed: r.Seed,
		Provable:   r.Verdict == "provable" || r.Verdict == "mixed",
		Unprovable: r.Verdict == "unprovable" || r.Verdict == "mixed",
	}
	switch {
	case r.Logic > sequent.FOI:
		return wanted, errors.New("unknown logic")
	case !isKind:
		return wanted, fmt.Errorf("unknown kind %q: choose connectives, quantifiers or equality", r.Kind)
	case !wanted.Provable && !wanted.Unprovable:
		return wanted, fmt.Errorf("unknown verdict %q: choose provable, unprovable or mixed", r.Verdict)
	case r.MinSteps > r.MaxSteps:
		return wanted, fmt.Errorf("no proof has at least %d steps and at most %d", r.MinSteps, r.MaxSteps)
	case r.MaxSteps < fewestSteps:
		return wanted, fmt.Errorf("an exercise has at least %d steps", fewestSteps)
	}
	return wanted, nil
}
