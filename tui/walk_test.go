package tui

import (
	"cmp"
	"flag"
	"fmt"
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/sheet"
	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
	"github.com/gentzen/gentzen/tui/internal/moves"
	"github.com/gentzen/gentzen/tui/internal/shell"
	"github.com/gentzen/gentzen/tui/library"
)

var walkFolder = flag.String("walk.folder", "", "also walk the LK proofs of the TPTP problems in this folder")

// problems returns every built-in example and exercise.
func problems(t *testing.T) map[string]Config {
	all := map[string]Config{}
	for _, e := range library.Examples() {
		all[e.Title] = Config{Logic: e.Logic, Input: &source.Source{Text: e.Text}}
	}
	for _, e := range gradedSheet(t).Exercises {
		all[e.Name] = Config{
			Logic: e.Start.Logic(), Input: &source.Source{Text: syntax.ASCII.Sequent(e.Start.Sequent())},
		}
	}
	return all
}

func gradedSheet(t *testing.T) sheet.Sheet {
	graded, err := sheet.Parse(library.Sheet())
	if err != nil {
		t.Fatal(err)
	}
	return graded
}

// largeProblems are wider and higher than any built-in one.
func largeProblems() map[string]Config {
	var facts, goals []string
	for i := range 40 {
		facts = append(facts, fmt.Sprintf("neighbour(house%d,house%d)", i, i+1))
		goals = append(goals, fmt.Sprintf("g%d", i))
	}
	texts := map[string]string{
		"many hypotheses": strings.Join(facts, ", ") + " |- exists x y z. neighbour(x,y) & neighbour(y,z)",
		"many premises":   strings.Join(goals, " & ") + " |- " + strings.Join(goals[:20], " & ") + " & (q | ~q)",
		"a long chain": "p(0), forall x. p(x) -> p(s(x)) |- p(" + strings.Repeat("s(", 30) + "0" +
			strings.Repeat(")", 31),
		"nested iff": "|- ((first <-> second) <-> (third <-> fourth)) <-> ((fourth <-> second) <-> (third <-> first))",
	}
	all := map[string]Config{}
	for name, text := range texts {
		all[name] = Config{Input: &source.Source{Text: text}}
	}
	return all
}

func TestEveryNodeOfEveryProofCanBeRead(t *testing.T) {
	all := problems(t)
	maps.Copy(all, largeProblems())
	paths, _ := filepath.Glob(filepath.Join(cmp.Or(*walkFolder, t.TempDir()), "*.p"))
	for _, path := range paths {
		file, err := source.Read(path, nil)
		if err != nil {
			t.Fatal(err)
		}
		all[filepath.Base(path)] = Config{Input: &file}
	}
	proofs, nodes := 0, 0
	for _, name := range fixture.Sample(t, slices.Sorted(maps.Keys(all))) {
		config := all[name]
		if filepath.Ext(name) == ".p" { // some have no end of minimal answers, or no proof in time
			config.Limits.Time = 2 * time.Second
		}
		d := drive(t, config)
		d.send(keyMessage("esc"))
		d.keys("A")
		if !d.bench().Verdicts.Checked {
			continue
		}
		for _, size := range [][2]int{{80, 24}, {120, 36}} {
			d.resize(size[0], size[1])
			nodes += d.walk(name, d.bench().Proof().Root(), "")
		}
		proofs++
	}
	t.Logf("%d proofs, %d screens", proofs, nodes)
	if proofs < fixture.Floor(55) {
		t.Errorf("only %d proofs were walked", proofs)
	}
}

// walk looks at each node from n up, and returns how many there are.
func (d *driver) walk(name string, n *prover.Node, path prover.Path) (nodes int) {
	d.bench().MoveTo(path)
	if fault := d.unreadable(n); fault != "" {
		d.Fatalf("%s, at node %q: %s\n%s", name, path, fault, d.screen())
	}
	for i, premise := range n.Premises() {
		nodes += d.walk(name, premise, path.Premise(i))
	}
	return nodes + 1
}

var (
	scrolledAway = regexp.MustCompile(`(\d+) formulas? (above|below)`)
	namelessLine = regexp.MustCompile(`[─═┄] *(│$|  )`)
	atAnEdge     = regexp.MustCompile(`^│[^ ▸╭├│┴]|[^ \]]│$`)
	decoration   = strings.NewReplacer(" ", "", "│", "", "[", "", "]", "")
)

// unreadable says what is wrong with the screen that has the cursor on n, or returns "".
func (d *driver) unreadable(n *prover.Node) string {
	lines := strings.Split(d.screen(), "\n")
	bottom := slices.IndexFunc(lines, func(line string) bool { return strings.HasPrefix(line, "╰") })
	frame := lines[2:bottom]
	divider := slices.IndexFunc(frame, func(line string) bool { return strings.HasPrefix(line, "├ Goal") })
	tree, pane := frame, []string(nil)
	if divider >= 0 {
		tree, pane = frame[:divider], frame[divider:]
	}
	for _, line := range tree {
		if namelessLine.MatchString(line) || atAnEdge.MatchString(line) {
			return "this row of the tree is cut: " + line
		}
	}
	for _, line := range lines[1:] {
		if strings.HasSuffix(strings.TrimSuffix(line, "│"), "…") {
			return "this row is cut: " + line
		}
	}
	cursor := slices.IndexFunc(tree, func(line string) bool { return strings.Contains(line, "▸") })
	switch {
	case strings.ContainsAny(lines[1], "←→"):
		return "the tree is wider than its frame"
	case cursor < 1:
		return "the cursor is out of view"
	case !strings.HasPrefix(ruleAbove(tree, cursor), d.Look.Writer.Rule(n)):
		return "the rule's name is not in view"
	case pane == nil && !strings.Contains(decoration.Replace(tree[cursor]), d.squeezed(moves.Shown(n.Goal()))):
		return "the tree abridges the sequent, and there is no goal pane"
	case pane != nil:
		return d.missingFrom(pane, n.Goal())
	}
	return ""
}

// ruleAbove returns what stands after the inference line that is over the cursor.
func ruleAbove(tree []string, cursor int) string {
	before, _, _ := strings.Cut(tree[cursor], "▸")
	above := []rune(tree[cursor-1])[len([]rune(before))+2:]
	if !strings.ContainsRune("─═", above[0]) {
		return ""
	}
	return strings.TrimLeft(string(above), "─═ ")
}

func (d *driver) squeezed(goal sequent.Sequent) string {
	text, _ := syntax.Unicode.Marked(goal, syntax.Marking{Screen: true, Heading: func(set int) string {
		return shell.When(set > 0, "≤") + shell.When(goal.Last() > 0, d.Look.Writer.World(set)+":")
	}})
	return decoration.Replace(text)
}

func (d *driver) missingFrom(pane []string, goal sequent.Sequent) string {
	shown, missing, admitted := strings.ReplaceAll(decoration.Replace(strings.Join(pane[1:], "")), "▸", ""), 0, 0
	for i, at := range moves.Places(goal) {
		numbered := regexp.MustCompile(" " + strconv.Itoa(i+1) + `(  |▸\[)`).MatchString(strings.Join(pane[1:], ""))
		if !numbered ||
			!strings.Contains(shown, strconv.Itoa(i+1)+decoration.Replace(d.Look.Writer.Formula(goal.At(at)))) {
			missing++
		}
	}
	for _, match := range scrolledAway.FindAllStringSubmatch(pane[0], -1) {
		count, _ := strconv.Atoi(match[1])
		admitted += count
	}
	if missing != admitted {
		return fmt.Sprintf("the goal pane lacks %d formulas, and says %d", missing, admitted)
	}
	return ""
}

func TestManyOpenGoalsStandOneAboveTheOther(t *testing.T) {
	text := "|- (first_claim(a) & second_claim(b)) & (third_claim(c) & fourth_claim(d)) & fifth_claim(e)"
	d := explore(t, sequent.LJ, text).small()
	d.keys("f").sees("╭▸⊢ [first_claim(a)]", "├  ⊢ second_claim(b)", "goal 1 of 5")
}

func TestThePictureHoldsStillWhileTheCursorMoves(t *testing.T) {
	d := drive(t, problems(t)["Three blocks"]).keys("A")
	d.resize(120, 60)
	picture := func() string {
		var rows []string
		for line := range strings.Lines(strings.NewReplacer("▸", "", "[", "", "]", "", " ", "").Replace(d.screen())) {
			if strings.HasPrefix(line, "├") || strings.HasPrefix(line, "╰") {
				break
			}
			rows = append(rows, strings.Trim(line, "│\n"))
		}
		return strings.TrimSpace(strings.Join(rows[2:], "\n"))
	}
	first := picture()
	for _, key := range []string{"up", "up", "up", "left", "down", "down", "right", "down"} {
		d.keys(key)
		if picture() != first {
			t.Fatalf("after %s the tree is another:\n%s\nIt was:\n%s", key, d.screen(), first)
		}
	}
}

func TestALongFormulaKeepsItsLetter(t *testing.T) {
	long := "(alpha(x) & beta(x) & gamma(x) & delta(x) & epsilon(x) & zeta(x) & eta(x) & theta(x))"
	d := explore(t, sequent.LJ, "A |- forall x. "+long).small()
	d.sees("[B]", " B = ∀x.(alpha(x) ∧ beta(x)").lacks(" A = ").keys("2", "enter", "c", "enter")
	d.sees(" C = alpha(c) ∧ beta(c)").keys("u").sees(" B = ∀x.(alpha(x) ∧ beta(x)")
}

func TestTheFullTreeIsAKeyAway(t *testing.T) {
	d := drive(t, problems(t)["Three blocks"]).small().keys("A").sees("E shows all", "…")
	d.keys("E").sees("E fits it", "→", "green(a), ¬green(c) ⊢ [∃x.").lacks("═").keys("E").sees("═")
}
