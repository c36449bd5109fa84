package explorer

import (
	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/tui/internal/shell"
	"github.com/gentzen/gentzen/tui/internal/workbench"
)

// chooseCalculus offers the other calculi of the proof's logic. own are those that the user has brought.
func chooseCalculus(app *shell.App, w *workbench.Workbench, own []*calculus.Calculus) {
	var choices []shell.Choice
	for _, known := range workbench.Calculi(own...) {
		c, err := known.In(w.Logic())
		if err == nil && c.Name() != w.Calculus().Name() {
			choices = append(choices,
				shell.Choice{Label: c.Name(), Note: c.Title(), Accept: func() { w.Assistant.Switch(c) }})
		}
	}
	app.Choose("The same proof in", choices...)
}
