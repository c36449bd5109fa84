package tabled

import (
	"context"

	"github.com/gentzen/gentzen/sequent"
)

// A table holds the answers of one call, whose last argument is its context, and the clauses that wait for them.
// Answers and consumers are linked lists in the solver's slices; 0 ends a list.
type table struct {
	call             term
	variables        int32
	first, last      int32
	consumers        int32
	queued, finished bool
}

// An answer is a tuple with a value for each variable of its table's call.
type answer struct {
	values term
	next   int32
}

// A frame is a clause at work for a table. Its slots are the clause's variables,
// its context, the variables of the table's call, and, for a proof, those of each call so far.
type frame struct {
	clause     *clause
	owner, at  int32
	size, used int32 // used leads to the answers that it has taken, if a proof is wanted
}

// A consumer is a frame that is suspended at a call, and resumed with each answer of that call's table.
type consumer struct {
	frame
	slots     int32 // where its slots begin in the solver's arena
	variables int32 // how many are unbound; the call's come first
	table     int32
	seen      int32 // the last answer that it has had
	next      int32
}

// goalTable is the number of the goal's own table.
const goalTable = 1

type taskKind uint8

const (
	expand taskKind = iota
	notify
	catchUp
)

type task struct {
	kind  taskKind
	index int32
}

type solver struct {
	machine
	tables         []table
	tableOf        []int32 // by call
	answers        []answer
	consumers      []consumer
	arena          []term
	queue          []task
	buffer         []term
	justifications *justifications // nil unless proofs are wanted
	yield          func(int32) bool
	stopped        bool
	// instances, if set, sees the clauses that succeed.
	instances *collector
	// universe, under dynamic scope and without function symbols, is what the variables of a module can be.
	universe []term
}

// A Solution is one answer to a goal.
type Solution struct {
	// Values are for the goal's first quantifiers. Open terms, from ?1 on, stand for any term.
	Values []*sequent.Term
	// Proof, if a proof was asked for, builds the tree of the clauses that were used. It is valid until yield returns.
	Proof func() (*Inference, error)
}

// Solve calls yield with each distinct answer for the first n quantifiers of a Horn⊃
// goal. It reports whether there can be no other: false means that yield or ctx ended it.
func (e *Engine) Solve(ctx context.Context, goal *sequent.Formula, n int, withProof bool, yield func(Solution) bool) (bool, error) {
	s := e.newSolver(ctx)
	if withProof {
		s.justifications = &justifications{links: make([]link, 1), of: make([]justification, 1), ground: map[int32]*Inference{}}
	}
	s.yield = func(found int32) bool { return yield(s.solution(found)) }
	return s.solve(goal, n)
}

func (e *Engine) newSolver(ctx context.Context) *solver {
	return &solver{Engine: e, ctx: ctx, tables: make([]table, 2), answers: make([]answer, 1), consumers: make([]consumer, 1)}
}

func (s *solver) solve(goal *sequent.Formula, n int) (complete bool, err error) {
	e, query := s.Engine, &clause{module: s.program, member: -1}
	e.body(query, goal, nil, nil)
	if e.dynamic {
		s.universe, _ = e.constants()
	}
	s.tables[goalTable].variables = int32(n)
	s.reset(query.variables + 1 + int32(n))
	s.values[query.variables] = termCopy{term: e.root}
	for i := range int32(n) {
		s.values[i] = termCopy{^term(query.variables + 1 + i), 0}
	}
	defer func() { e.firstTable += int32(len(s.tables)) }()
	s.run(frame{clause: query, owner: goalTable, size: int32(len(s.values))})
	for len(s.queue) > 0 && !s.isDone(goalTable) {
		batch := s.queue
		s.queue = make([]task, 0, len(batch))
		for i := 0; i < len(batch) && !s.isDone(goalTable); i++ {
			s.perform(batch[i])
		}
	}
	return s.err == nil && (!s.stopped || n == 0), s.err
}

// isDone reports whether the search has to stop, or a table can gain nothing: a ground call needs only one answer.
func (s *solver) isDone(t int32) bool {
	return s.stopped || s.err != nil || s.instances == nil && s.tables[t].variables == 0 && s.tables[t].first != 0
}

func (s *solver) perform(t task) {
	switch t.kind {
	case expand:
		s.expand(t.index)
	case catchUp:
		s.feed(t.index, s.tables[s.consumers[t.index].table].last)
	case notify:
		s.tables[t.index].queued = false
		for w, last := s.tables[t.index].consumers, s.tables[t.index].last; w != 0; w = s.consumers[w].next {
			s.feed(w, last)
		}
	}
}

// expand starts each clause that may match a table's call, from the latest module back to the program.
func (s *solver) expand(t int32) {
	call := s.tables[t].call
	args := s.arguments(call)
	whole := args[len(args)-1]
	args = args[:len(args)-1]
	for _, side := range s.sides[s.nodes[call].functor] {
		if !s.isDone(t) && s.tick() {
			s.start(t, side, args, nil, whole)
		}
	}
	for stack := whole; ; stack = s.arguments(stack)[0] {
		m, outside := s.program, []term(nil)
		if stack != s.root {
			loaded := s.arguments(stack)[1]
			m, outside = s.modules[s.nodes[loaded].functor], s.arguments(loaded)
		}
		visible := stack
		if s.dynamic {
			visible = whole
		}
		if p := m.clauses[s.nodes[call].functor]; p != nil {
			first, second := s.candidates(p, args)
			for _, clauses := range [2][]*clause{first, second} {
				for i := 0; i < len(clauses) && !s.isDone(t) && s.tick(); i++ {
					s.start(t, clauses[i], args, outside, visible)
				}
			}
		}
		if stack == s.root {
			return
		}
	}
}

func (s *solver) start(t int32, c *clause, args, outside []term, visible term) {
	for i, arg := range args {
		if head := c.head[i]; arg >= 0 && head >= 0 && s.nodes[arg].functor != s.nodes[head].functor {
			return
		}
	}
	base := c.variables + 1
	s.reset(base + s.tables[t].variables)
	s.values[c.variables] = termCopy{visible, base}
	for i, value := range outside {
		s.values[i] = termCopy{value, base}
	}
	for i, arg := range args {
		if !s.unify(termCopy{c.head[i], 0}, termCopy{arg, base}) {
			return
		}
	}
	s.run(frame{clause: c, owner: t, size: int32(len(s.values))})
}

// run takes a frame to its next call, or to its answer. It leaves the machine's variables in no useful state.
func (s *solver) run(f frame) {
	var next *call
	var base int32
	if f.clause.domains != nil && !s.withinDomains(f) {
		return
	}
	for ; next == nil; f.at++ {
		if int(f.at) == len(f.clause.body) {
			s.resetNumbering()
			s.conclude(f)
			return
		}
		next = &f.clause.body[f.at]
		if s.justifications == nil && s.instances == nil && s.confinedAt == 0 && s.resolve(termCopy{^term(f.clause.variables), 0}).term == s.root {
			var possible bool
			next, base, possible = s.unfold(next)
			if !possible {
				return
			}
		}
	}
	f.at--
	s.resetNumbering()
	s.buffer = s.buffer[:0]
	for _, arg := range next.args {
		s.buffer = append(s.buffer, s.freeze(termCopy{arg, base}))
	}
	stack := s.freeze(termCopy{^term(f.clause.variables), 0})
	if s.dynamic {
		stack = s.sorted(stack)
	}
	for _, load := range next.loads {
		loaded := s.freeze(termCopy{load, 0})
		if s.universe != nil && s.nodes[loaded].vars > 0 && s.holdsAnother(stack, loaded) {
			s.ground(f, loaded)
			return
		}
		stack = s.push(stack, loaded)
	}
	if s.err != nil {
		return
	}
	s.buffer = append(s.buffer, stack)
	call, _ := s.intern(next.predicate, s.buffer...)
	variables := int32(len(s.numbered))
	w := consumer{frame: f, slots: int32(len(s.arena))}
	s.arena = s.freezeSlots(doubled(s.arena, int(f.size)), 0, f.size)
	for i := int32(0); s.justifications != nil && i < variables; i++ {
		s.arena, w.size = append(s.arena, ^term(i)), w.size+1
	}
	w.variables, w.at = int32(len(s.numbered)), f.at+1
	w.table = s.tableFor(call, variables)
	if !s.tables[w.table].finished {
		s.suspend(w)
		return
	}
	for a := s.tables[w.table].first; a != 0 && !s.isDone(w.owner); a = s.answers[a].next {
		s.resume(&w, a)
	}
	if len(s.arena) == int(w.slots+w.size) {
		s.arena = s.arena[:w.slots]
	}
}

func (s *solver) tableFor(call term, variables int32) int32 {
	if missing := len(s.nodes) - len(s.tableOf); int(call) >= len(s.tableOf) {
		s.tableOf = append(doubled(s.tableOf, missing), make([]int32, missing)...)
	}
	if t := s.tableOf[call]; t != 0 {
		return t
	}
	t := int32(len(s.tables))
	s.tables, s.tableOf[call] = append(doubled(s.tables, 1), table{call: call, variables: variables}), t
	if s.hasRules[s.nodes[call].functor] {
		s.queue = append(s.queue, task{expand, t})
	} else { // facts can be looked up at once
		s.expand(t)
		s.tables[t].finished = true
	}
	return t
}

func (s *solver) suspend(w consumer) {
	t := &s.tables[w.table]
	w.next, t.consumers = t.consumers, int32(len(s.consumers))
	s.consumers = append(doubled(s.consumers, 1), w)
	if t.first != 0 {
		s.queue = append(s.queue, task{catchUp, t.consumers})
	}
}

// feed gives a consumer the answers that it has not had, up to the given one.
func (s *solver) feed(index, last int32) {
	w := s.consumers[index]
	for ; w.seen < last && !s.isDone(w.owner); s.resume(&w, w.seen) {
		if w.seen == 0 {
			w.seen = s.tables[w.table].first
		} else {
			w.seen = s.answers[w.seen].next
		}
	}
	s.consumers[index].seen = w.seen
}

func (s *solver) restore(slots []term, variables int32) {
	s.reset(int32(len(slots)) + variables)
	for i, value := range slots {
		s.values[i] = termCopy{value, int32(len(slots))}
	}
}

func (s *solver) resume(w *consumer, a int32) {
	if !s.tick() {
		return
	}
	values := s.answers[a].values
	s.restore(s.arena[w.slots:w.slots+w.size], w.variables+s.nodes[values].vars)
	for i, value := range s.arguments(values) {
		s.values[w.size+int32(i)] = termCopy{value, w.size + w.variables}
	}
	f := w.frame
	if s.justifications != nil {
		f.used = s.justifications.link(a, f.used)
	}
	s.run(f)
}

func (s *solver) conclude(f frame) {
	t := &s.tables[f.owner]
	s.buffer = s.freezeSlots(s.buffer[:0], f.clause.variables+1, f.clause.variables+1+t.variables)
	// A functor of its own for each table of each search makes the store tell whether the answer is new.
	values, isNew := s.intern(-1-s.firstTable-f.owner, s.buffer...)
	if s.instances != nil && s.err == nil {
		s.collect(f.clause, isNew)
	}
	if !isNew || s.err != nil {
		return
	}
	a := int32(len(s.answers))
	s.answers = append(doubled(s.answers, 1), answer{values: values})
	if t.first == 0 {
		t.first = a
	} else {
		s.answers[t.last].next = a
	}
	t.last = a
	if s.justifications != nil {
		s.justifications.of = append(doubled(s.justifications.of, 1), justification{f, t.variables, s.freezeSlots(make([]term, 0, f.size), 0, f.size)})
	}
	switch {
	case f.owner == goalTable:
		s.stopped = !s.yield(a)
	case !t.queued && t.consumers != 0:
		t.queued, s.queue = true, append(s.queue, task{notify, f.owner})
	}
}
