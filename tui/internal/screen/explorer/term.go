package explorer

import (
	"github.com/gentzen/gentzen/tui/internal/dock"
	"github.com/gentzen/gentzen/tui/internal/shell"
)

type termPanel struct{}

func (*termPanel) panels(*panelSet) []dock.Panel { return nil }

func (*termPanel) key(*panelSet) shell.Binding { return shell.Binding{} }
