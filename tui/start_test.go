package tui

import (
	"io"
	"os"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/gentzen/gentzen/prover/limit"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/muesli/termenv"

	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/testdata/fixture"
	"github.com/gentzen/gentzen/themes"
	"github.com/gentzen/gentzen/tui/internal/host"
	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/message"
	"github.com/gentzen/gentzen/tui/internal/screen/start"
	"github.com/gentzen/gentzen/tui/library"
)

func TestStartScreenReadsAsYouType(t *testing.T) {
	d := drive(t, Config{StateFolder: t.TempDir()})
	d.keys("p & (q").sees("never closed", "^").keys(" | r) |- p").sees("p ∧ (q ∨ r) ⊢ p")
	d.keys("enter").sees("1 open goal").keys("N", "up").sees("p & (q | r) |- p")
	d.keys("esc", `\fora`).sees(`\forall ∀`).keys("tab", "x. p(x)").sees("⊢ ∀x.p(x)")
	d.keys("esc", "up").sees("⊢ ∀x.p(x)").keys("esc")
	d.send(tea.KeyMsg{Type: tea.KeyRunes, Paste: true, Runes: []rune("p, # first\r\nq\r\n|- p & q\r\n")})
	d.sees("p, q ⊢ p ∧ q")
}

func TestTheFirstScreenOffersTheFirstLessonAndTheExercises(t *testing.T) {
	d := drive(t, Config{WorkFolder: t.TempDir()}).small().sees("1 The first lesson", "2 Exercises")
	d.keys("1", "enter").sees("First steps").keys("N", "2", "enter").sees("0 of 48 done")
	d.keys("esc", "3", "enter").sees("eigenvariables").keys("esc", "1 = 1", "enter").sees("1 open goal")
}

func TestEveryEntryOfTheStartScreenOpens(t *testing.T) {
	const firstExample = 5
	for _, i := range fixture.Seeds(t, len(library.Examples())+len(library.Programs())+len(library.Lessons())) {
		entry := strconv.Itoa(firstExample + i)
		t.Run(entry, func(t *testing.T) {
			d := drive(t, Config{}).keys(entry)
			d.send(keyMessage("enter"))
			if _, stayed := d.Top().(*start.Screen); stayed || d.Message().Tone == message.Bad {
				t.Error(d.Message().Text)
			}
			d.shutDown()
			// What then runs in the background may have no end. It may meet a limit, but must not go wrong.
			d = drive(t, Config{Limits: limit.Limits{Time: 20 * time.Millisecond}}).keys(entry, "enter")
			if said := d.Message(); said.Tone == message.Bad && !strings.Contains(said.Text, "time limit") {
				t.Error(said.Text)
			}
		})
	}
}

func TestTheTutorialHasTheNumberOfItsExample(t *testing.T) {
	page, err := os.ReadFile("../docs/tutorial.md")
	named := regexp.MustCompile("type `(\\d+)` and press `enter`, for \"(.+)\"").FindStringSubmatch(string(page))
	if named == nil {
		t.Fatal("the tutorial names no example: ", err)
	}
	drive(t, Config{}).keys(named[1], "enter").sees(named[2], "1 open goal")
}

func TestTheHelpOpensOnADozenKeys(t *testing.T) {
	d := explore(t, sequent.LJ, "p(a) |- exists x. p(x)").small().keys("?")
	d.sees("The keys that matter here", "apply the rule", "a hint", "q quits").lacks("redo", "export")
	d.keys("space").sees("redo").keys("esc", "a", "?").sees("export the proof").lacks("a hint")
}

func TestTheFooterTheTabsTheLogicsAndTheChoicesCanBeClicked(t *testing.T) {
	d := drive(t, Config{}).small().click("LJ  FO").sees("[LJ]").keys("p(a) | q |- exists x. p(x)").click("open")
	d.click("LK").sees("[LK]").click("Minimal").sees("[Minimal answers]").click("[Minimal").lacks("[Minimal")
	d.click("apply").click("left open").sees("∃R x:=?1").click("undo").sees("undone")
	d.keys("e").click("ebproof").sees(`\usepackage`)
}

func TestAClickSelectsAFormulaAndASecondAppliesItsRule(t *testing.T) {
	d := explore(t, sequent.LJ, "p & q |- q & p").click("∧ q ⊢").sees("[p ∧ q]").click("∧ q] ⊢").sees("p, q ⊢ [q ∧ p]")
	d.keys("u").sees("p ∧ q ⊢")
	d = explore(t, sequent.LK, threeBlocks).small().click("3  green").sees("3▸[green(a)]")
	d.click("4  ¬green").click("4▸[¬green").sees("─ ¬L")
}

func TestDigitsPickInEveryMenu(t *testing.T) {
	d := explore(t, sequent.LJ, "p(a), p(b) |- exists x. p(x)").keys("enter", "2").sees("x:=b")
	d.keys(":", "1").sees("✓ proved").keys("e", "3").sees("[outline]").keys("esc", "N", "2").sees("Type a sequent")
	// Where a digit could be a term, it is one.
	explore(t, sequent.LJ, "p(2), p(1) |- exists x. p(x)").keys("enter", "1", "enter").sees("x:=1")
}

func alt(text string) tea.KeyMsg {
	return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(text), Alt: true}
}

func TestOptionWithAnArrowMovesByAWord(t *testing.T) {
	d := drive(t, Config{}).keys("p |- qq")
	d.send(alt("b"))
	d.keys("r, ").sees("p ⊢ r, qq")
	d.send(alt("f"))
	d.keys("q", "enter").sees("p ⊢ r, [qqq]")
	d.send(alt("b"))
	d.sees("p ⊢ [r], qqq")
}

func TestEscAndAFastKeyAreStillTwoKeys(t *testing.T) {
	d := explore(t, sequent.LJ, "p |- p | q").keys("enter").sees("Which rule?")
	d.send(alt("a"))
	d.wait().sees("✓ proved")
}

// A stoppedClock moves only when it is told to.
type stoppedClock struct {
	host.Clock
	now time.Time
}

func (c *stoppedClock) Now() time.Time { return c.now }

func TestTheWindowsConsole(t *testing.T) {
	d, clock := drive(t, Config{}), &stoppedClock{now: time.Now()}
	clock.Clock, d.Host.Clock, d.Keyboard.IsWindowsConsole = d.Host.Clock, clock, true
	// AltGr comes alone first, and then with its sign.
	for _, key := range []tea.KeyMsg{alt("\x00"), alt("|"), keyMessage("- p"), keyMessage("\x00")} {
		clock.now = clock.now.Add(time.Second)
		d.send(key)
	}
	d.sees("✓ ⊢ p").keys("esc")
	// A paste is keys with no time between them.
	d.keys("p, # why", "enter", "q |-", "enter", "p & q", "enter").sees("✓ p, q ⊢ p ∧ q")
	clock.now = clock.now.Add(time.Second)
	d.keys("enter").sees("1 open goal")
	if d.quit {
		t.Error("it quit")
	}
}

// An environment is a terminal's variables.
type environment map[string]string

func (e environment) Environ() []string        { return nil }
func (e environment) Getenv(key string) string { return e[key] }

func TestWithoutColourBoldAndReverseStayAndAChosenThemeWins(t *testing.T) {
	dark, _ := themes.Named("dark")
	selected := func(variables environment, chosen bool) string {
		terminal := termenv.NewOutput(io.Discard, termenv.WithEnvironment(variables), termenv.WithTTY(true))
		theme, profile := colours(Config{Theme: dark, ForceColour: chosen}, terminal)
		l := look.New(theme, false, profile)
		return l.Paint(look.Selected, "x") + l.Paint(look.Title, "y")
	}
	noColour := environment{"TERM": "xterm-256color", "NO_COLOR": "1"}
	for _, variables := range []environment{noColour, {"TERM": "vt100"}} {
		if got := selected(variables, false); got != "\x1b[7mx\x1b[0m\x1b[1my\x1b[0m" {
			t.Errorf("%v gives %q", variables, got)
		}
	}
	if got := selected(noColour, true); !strings.Contains(got, "38;5;") {
		t.Errorf("--theme gives %q", got)
	}
}
