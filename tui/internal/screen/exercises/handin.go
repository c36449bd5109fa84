package exercises

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"

	"github.com/charmbracelet/x/ansi"

	"github.com/gentzen/gentzen/internal/words"
	"github.com/gentzen/gentzen/prover/sheet"
	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/message"
	"github.com/gentzen/gentzen/tui/internal/shell"
)

// A handIn is the page that shows the marks which the work will get, and writes it as one file.
type handIn struct {
	*shell.Pager
	list *Screen
}

// showHandIn marks the folder anew, so that the page and the file agree with what is saved now.
func (s *Screen) showHandIn() {
	s.gradeThen(func() {
		if s.app.Top() == shell.Screen(s) {
			page := &handIn{list: s}
			page.Pager = s.app.NewPager("Hand in: "+s.points(), page.lines)
			s.app.Push(page)
		}
	})
}

func (s *Screen) points() string {
	return fmt.Sprintf("%s of %s points", words.Points(s.work.Earned), words.Points(s.work.Possible))
}

func (h *handIn) lines(width, _ int) []string {
	s, l := h.list, h.list.app.Look
	const intro = "These are the marks that your saved work will get. Enter puts it into one file, for you to upload."
	lines := append(l.Wrap(look.Base, intro, width, 4), "")
	nameWidth := 0
	for _, exercise := range s.sheet.Exercises {
		nameWidth = min(max(nameWidth, ansi.StringWidth(l.Text(exercise.Name))), width/3)
	}
	for i, exercise := range s.sheet.Exercises {
		mark := s.work.Marks[i]
		points := fmt.Sprintf("  %4s of %-4s ", words.Points(mark.Points), words.Points(exercise.Points))
		head := s.sign(i) + " " + l.Fit(l.Text(exercise.Name), nameWidth) + points
		words := statusText(mark) + shell.When(s.hasUnsaved(i), "; an earlier run left unsaved work")
		lines = append(lines, look.Hang(head, l.Wrap(look.Dim, words, max(width-ansi.StringWidth(head), 10), 4))...)
	}
	return lines
}

func statusText(mark sheet.Mark) string {
	if mark.Status == sheet.Missing {
		return "not begun"
	}
	return string(mark.Status) + "  " + mark.Detail
}

// Keys implements shell.Screen.
func (h *handIn) Keys() []shell.Binding {
	write := shell.Binding{Keys: "enter w", Hint: "write the file", Help: "write the file to hand in", Action: h.write}
	return slices.Insert(h.Pager.Keys(), 0, write)
}

func (h *handIn) write() {
	s, app := h.list, h.list.app
	data, err := s.work.HandIn()
	if err != nil {
		app.Complain(err)
		return
	}
	suggested := filepath.Join(s.folder, cmp.Or(s.source.Name, fileWord(s.sheet.Title))+".zip")
	app.AskWhereToWrite("Write the hand-in to:", suggested, "", func(path string) {
		if err := app.Host.Files.Write(path, data); err != nil {
			app.Complain(err)
			return
		}
		app.Pop()
		app.Say(message.Good, "Wrote %s. Upload that file as it is.", app.Host.Files.Absolute(path))
	})
}
