package tui

import (
	"flag"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/testdata/fixture"
	"github.com/gentzen/gentzen/tui/library"
)

var randomSeed = flag.Uint64("keys.seed", 1, "the seed of the random keys")

var randomKeys = strings.Fields(`enter enter enter enter enter enter left right up down left right up down tab shift+tab esc esc esc
	u U x b r t m L a A f s s s s +
	n c i v space z d D E F G R S P / o < > pgup pgdown e : ? 1 2 3 9 g [ V , C a f( ?1 表 backspace`)

func TestRandomKeysAndSizesNeverCrashOrOverflow(t *testing.T) {
	t.Chdir(t.TempDir())
	var inputs []Config
	for _, example := range library.Examples() {
		inputs = append(inputs, Config{Logic: example.Logic, Input: &source.Source{Text: example.Text}})
	}
	for _, lesson := range library.Lessons() {
		inputs = append(inputs, Config{Lesson: lesson.Name})
	}
	for _, example := range library.Programs() {
		if example.Program != "" {
			inputs = append(inputs, Config{Input: &source.Source{Path: "a.pl", Text: example.Program}})
		}
	}
	inputs = append(inputs, Config{}, Config{Input: &source.Source{Text: library.Sheet()}}, Config{Input: &source.Source{Text: "|-"}},
		Config{Input: &source.Source{Text: "größer(表, x') |- 表示 & forall α. größer(α, α)"}})
	for _, seed := range fixture.Seeds(t, len(inputs)) {
		config := inputs[seed]
		random := rand.New(rand.NewPCG(uint64(seed), *randomSeed))
		config.Practice = new(seed%4 == 3)
		config.ASCII, config.Limits = seed%5 == 4, limit.Limits{Time: 20 * time.Millisecond}
		d := drive(t, config)
		for range 150 {
			width, height := d.Size()
			switch random.IntN(12) {
			case 0:
				d.resize(20+random.IntN(1+random.IntN(281)), 5+random.IntN(1+random.IntN(76)))
			case 1:
				x, y := random.IntN(width), random.IntN(height)
				d.send(tea.MouseMsg{X: x, Y: y, Button: tea.MouseButton(random.IntN(8))})
			case 2, 3, 4:
				d.wait()
			default:
				d.catchUp()
				d.send(keyMessage(randomKeys[random.IntN(len(randomKeys))]))
			}
			lines := strings.Split(d.screen(), "\n")
			width, height = d.Size()
			for _, line := range lines {
				if ansi.StringWidth(line) != width || len(lines) != height || strings.Contains(line, "a bug") {
					t.Fatalf("input %d at %d×%d:\n%s", seed, width, height, d.screen())
				}
			}
		}
		if err := d.ShutDown(); err != nil {
			t.Fatal(err)
		}
	}
}

func TestALateResultNeverLandsOnAChangedTree(t *testing.T) {
	for _, key := range []string{"a", "A", "f", "s", "n", "c"} {
		d := explore(t, sequent.LJ, "p & q |- q | r")
		d.send(keyMessage(key))
		// The search has answered, but its message is still on the way when the tree changes.
		var late []tea.Msg
		for d.running > 0 {
			d.running--
			if msg := <-d.messages; isBatch(msg) {
				d.send(msg)
			} else {
				late = append(late, msg)
			}
		}
		d.send(keyMessage("enter"))
		d.send(keyMessage("2"))
		changed := d.bench().Proof()
		for _, msg := range late {
			d.send(msg)
		}
		if d.wait().lacks("┄ provable", "Hint"); len(late) == 0 || d.bench().Proof() != changed ||
			changed.Root().Steps() != 1 {
			t.Errorf("%s: a stale result changed the proof:\n%s", key, d.screen())
		}
	}
}

func isBatch(msg tea.Msg) bool {
	_, ok := msg.(tea.BatchMsg)
	return ok
}

func TestKeysWorkDuringASearchAndEscCancelsIt(t *testing.T) {
	endless := "forall x. ~r(x,x), forall x. exists y. r(x,y), forall x y z. r(x,y) & r(y,z) -> r(x,z) |- false"
	d := drive(t, Config{Input: &source.Source{Text: endless}})
	for _, key := range []string{"a", "v", "left"} {
		d.send(keyMessage(key))
	}
	d.sees("esc cancels")
	d.send(keyMessage("esc"))
	d.send(keyMessage("esc"))
	d.wait().sees("Cancelled", "1 open goal")
}
