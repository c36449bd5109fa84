package sequent

// Instantiate returns the body of the quantified formula f with the closed term t for its variable.
func (f *Formula) Instantiate(t *Term) *Formula { return f.left.instantiate(0, t) }

func (f *Formula) instantiate(depth int, t *Term) *Formula {
	switch {
	case f == nil || int(f.loose) <= depth:
		return f
	case f.op == Atom:
		return Atomic(f.atom.instantiate(depth, t))
	case f.op.IsQuantifier():
		depth++
	}
	return f.rebuild(f.left.instantiate(depth, t), f.right.instantiate(depth, t))
}

// Generalize returns f with the constant name turned into a quantified variable.
func (f *Formula) Generalize(op Op, name string) *Formula {
	return Quantify(op, name, f.mapAtoms(0, func(t *Term, depth int) *Term {
		return t.Replace(name, Variable(depth))
	}))
}

// Replace returns t with value for every occurrence of the constant name.
func (t *Term) Replace(name string, value *Term) *Term {
	if t.kind == Applied && t.name == name && len(t.args) == 0 {
		return value
	}
	return t.MapArgs(func(arg *Term) *Term { return arg.Replace(name, value) })
}

// MapTerms returns f with change applied to each argument of each atom.
func (f *Formula) MapTerms(change func(*Term) *Term) *Formula {
	return f.mapAtoms(0, func(t *Term, _ int) *Term { return change(t) })
}

func (f *Formula) mapAtoms(depth int, change func(t *Term, depth int) *Term) *Formula {
	switch {
	case f == nil:
		return nil
	case f.op == Atom:
		if atom := f.atom.MapArgs(func(t *Term) *Term { return change(t, depth) }); atom != f.atom {
			return Atomic(atom)
		}
		return f
	case f.op.IsQuantifier():
		depth++
	}
	return f.rebuild(f.left.mapAtoms(depth, change), f.right.mapAtoms(depth, change))
}

// rebuild returns f with other operands.
func (f *Formula) rebuild(left, right *Formula) *Formula {
	switch {
	case left == f.left && right == f.right:
		return f
	case f.op == Not:
		return Negate(left)
	case f.op.IsBinary():
		return Join(f.op, left, right)
	}
	g := Quantify(f.op, f.variable, left)
	g.binder = f.binder
	return g
}

// Leaves lifts a change of constants and open terms to all terms.
func Leaves(change func(*Term) *Term) func(*Term) *Term {
	var lifted func(*Term) *Term
	lifted = func(t *Term) *Term {
		if len(t.args) == 0 && t.kind != Bound {
			return change(t)
		}
		return t.MapArgs(lifted)
	}
	return lifted
}

// Close returns f with a closed term for each of its loose variables, which value gets by de Bruijn index.
func (f *Formula) Close(value func(index int) *Term) *Formula {
	return f.mapAtoms(0, func(t *Term, depth int) *Term {
		var closed func(*Term) *Term
		closed = func(t *Term) *Term {
			switch {
			case int(t.loose) <= depth:
				return t
			case t.kind == Bound:
				return value(t.index - depth)
			}
			return t.MapArgs(closed)
		}
		return closed(t)
	})
}

// Renumbering returns a change, for Leaves, that numbers open terms in the order in which it meets them.
func Renumbering() func(*Term) *Term {
	numbers := map[int]*Term{}
	return func(t *Term) *Term {
		if t.Kind() != Open {
			return t
		}
		if numbers[t.Index()] == nil {
			numbers[t.Index()] = OpenTerm(len(numbers) + 1)
		}
		return numbers[t.Index()]
	}
}
