package start

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/tui/internal/host"
	"github.com/gentzen/gentzen/tui/internal/shell"
	"github.com/gentzen/gentzen/tui/library"
)

const (
	unsavedGroup = "Unsaved work"
	lessonsGroup = "Lessons"
	// More would push the first lesson and the exercises off a small screen.
	mostUnsavedOnTop = 2
)

// Refresh fills the list. It puts first what a newcomer needs: a lesson, the exercises, and some examples.
func (s *Screen) Refresh() {
	s.menu = shell.Menu{Idle: true}
	add := func(group, title, detail string, open func()) {
		s.menu.Entries = append(s.menu.Entries, shell.MenuEntry{Group: group, Title: title, Detail: detail, Open: open})
	}
	player := func(lesson library.Lesson) func() { return func() { s.report(s.opener.Play(lesson)) } }
	addUnsaved := func(group string, autosaves []host.OldAutosave) {
		for _, autosave := range autosaves {
			_, rest, _ := strings.Cut(autosave.Text, "sequent: ")
			root, _, _ := strings.Cut(rest, "\n")
			add(group, autosave.Time.Format("2 Jan 15:04"), root, func() { s.offerBack(autosave) })
		}
	}
	autosaves := s.app.Host.StateStore.OldAutosaves()
	s.menu.Extra = min(len(autosaves), mostUnsavedOnTop)
	group := unsavedGroup
	if older := len(autosaves) - s.menu.Extra; older > 0 {
		group += fmt.Sprintf("; %d more at the end of this list", older)
	}
	addUnsaved(group, autosaves[:s.menu.Extra])
	s.menu.Entries = append(s.menu.Entries, s.course...)
	const first = "New here?"
	lessons, examples := library.Lessons(), library.Examples()
	add(first, "The first lesson", "a proof and its keys, in two minutes", player(lessons[0]))
	add(first, "Exercises", "a graded sheet, from first steps to FO⊃", func() {
		s.report(s.opener.Open(source.Source{Text: library.Sheet()}, s.Logic, ""))
	})
	add(first, "All lessons", "quantifiers, LK against LJ, answers, programs", s.ShowLessons)
	add(first, "Endless practice", "fresh exercises, as many as you like", func() {
		s.opener.Practise(s.Logic)
	})
	for _, example := range examples {
		s.menu.Entries = append(s.menu.Entries, s.entryFor(example))
	}
	for _, program := range library.Programs() {
		text := cmp.Or(program.Formula, strings.Join(strings.Fields(program.Program), " "))
		add(program.Name, program.Title, text, player(program))
	}
	for _, lesson := range lessons {
		add(lessonsGroup, lesson.Name, lesson.Title, player(lesson))
	}
	addUnsaved("Older unsaved work", autosaves[s.menu.Extra:])
}

// entryFor reads an example only when it comes into sight, since reading them all would delay the first frame.
func (s *Screen) entryFor(example library.Example) shell.MenuEntry {
	detail := func() string {
		l := s.app.Look
		root, _, _ := syntax.Plain.Parse(example.Text, example.Logic)
		return l.Fit(l.Text(example.Logic.String()), 5) + l.Writer.Sequent(root)
	}
	open := func() { s.report(s.opener.Open(source.Source{Text: example.Text}, example.Logic, example.Title)) }
	return shell.MenuEntry{Group: example.Group, Title: example.Title, LateDetail: sync.OnceValue(detail), Open: open}
}

// ShowLessons scrolls to the lessons, and selects the first.
func (s *Screen) ShowLessons() {
	s.menu.Select(slices.IndexFunc(s.menu.Entries, func(e shell.MenuEntry) bool { return e.Group == lessonsGroup }))
	s.menu.ScrollToSelected()
}

// HasUnsavedWork reports whether the list offers work from an earlier run.
func (s *Screen) HasUnsavedWork() bool { return s.menu.Extra > 0 }

func (s *Screen) offerBack(autosave host.OldAutosave) {
	forget := func() {
		s.app.Host.StateStore.Discard(autosave)
		s.Refresh()
	}
	takeBack := func() { s.report(s.opener.Recover(autosave)) }
	s.app.Choose("This work was never saved.",
		shell.Choice{Key: "r", Label: "recover it", Accept: takeBack},
		shell.Choice{Key: "d", Label: "discard it", Accept: forget})
}
