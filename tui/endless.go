package tui

import (
	"github.com/gentzen/gentzen/prover/sheet"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/tui/internal/screen/endless"
	"github.com/gentzen/gentzen/tui/internal/screen/explorer"
)

// Practise implements start.Opener.
func (o *opener) Practise(logic sequent.Logic) {
	o.app.Push(endless.New(o.app, logic, o.freshOptions))
}

// freshOptions allows all the help that the config does, as nobody marks a fresh exercise.
func (o *opener) freshOptions(exercise sheet.Exercise) explorer.Options {
	exercise.Auto, exercise.Hints, exercise.Cut = true, true, true
	options := o.explorerOptions(true)
	options.Policy = options.Policy.For(exercise)
	options.File.Proof, _ = o.inChosenCalculus(exercise.Start, true) // an example falls back on the standard one
	return options
}
