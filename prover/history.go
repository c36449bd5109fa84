package prover

import "slices"

// A History is a proof with its earlier versions and those that were undone. It is a value: copies do not affect each
// other.
type History struct {
	now          *Proof
	past, future *revision
}

// A revision is a version of the proof, and the place where it differs from its neighbour towards the present.
type revision struct {
	proof *Proof
	at    Path
	next  *revision
}

// NewHistory starts at p.
func NewHistory(p *Proof) History { return History{now: p} }

// Proof returns the present version.
func (h History) Proof() *Proof { return h.now }

// Do makes p, which differs from the present version at the given path, the present one.
// Steps that p drops are remembered as an attempt.
func (h History) Do(p *Proof, at Path) History {
	if p == h.now {
		return h
	}
	return History{now: p.withAttemptsFrom(h.now, at, "taken back"), past: &revision{h.now, at, h.past}}
}

// Undo goes back one version, in which the undone steps stay as an attempt. It returns where they were.
func (h History) Undo() (History, Path, bool) {
	if h.past == nil {
		return h, "", false
	}
	at := h.past.at
	return History{h.past.proof.withAttemptsFrom(h.now, at, "undone"), h.past.next, &revision{h.now, at, h.future}}, at, true
}

// Redo takes back an Undo.
func (h History) Redo() (History, Path, bool) {
	if h.future == nil {
		return h, "", false
	}
	at := h.future.at
	return History{h.future.proof, &revision{h.now, at, h.past}, h.future.next}, at, true
}

// withAttemptsFrom keeps in p, as attempts, the steps and attempts that other has at or above the path and p lacks.
func (p *Proof) withAttemptsFrom(other *Proof, at Path, reason string) *Proof {
	mine, theirs := p.At(at), other.At(at)
	switch {
	case mine == nil || theirs == nil || mine == theirs || p.rules != other.rules:
		return p
	case theirs.IsOpen():
	case mine.IsOpen() || mine.chosen.Rule != theirs.chosen.Rule || mine.chosen.At != theirs.chosen.At:
		if !slices.ContainsFunc(mine.attempts, func(a Attempt) bool { return a.Node.extends(theirs) }) {
			p = p.Remember(at, Attempt{theirs, reason})
		}
	default:
		for i := range theirs.premises {
			p = p.withAttemptsFrom(other, at.Premise(i), reason)
		}
	}
	for _, attempt := range theirs.attempts {
		if !mine.extends(attempt.Node) && !slices.ContainsFunc(p.At(at).attempts, func(a Attempt) bool { return a.Node.extends(attempt.Node) }) {
			p = p.Remember(at, attempt)
		}
	}
	return p
}
