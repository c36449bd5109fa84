package explorer

import (
	"github.com/gentzen/gentzen/tui/internal/dock"
	"github.com/gentzen/gentzen/tui/internal/shell"
)

type herbrandPanel struct{}

func (*herbrandPanel) panels(*panelSet) []dock.Panel { return nil }

func (*herbrandPanel) key(*panelSet) shell.Binding { return shell.Binding{} }
