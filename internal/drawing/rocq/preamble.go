package rocq

import "strings"

// A helperLemma is a small lemma for a step that no plain tactic makes. A file has only those that it uses.
type helperLemma string

const (
	keepGoal    helperLemma = "keep_goal"
	orRight     helperLemma = "or_right"
	impliesLeft helperLemma = "implies_left"
	leibniz     helperLemma = "leibniz"
)

const excludedMiddle = `Axiom excluded_middle : forall A : Prop, A \/ ~ A.`

func (h helperLemma) text() string {
	switch h {
	case keepGoal:
		return `(* The goal stays on the right, for later. *)
Lemma keep_goal {A : Prop} : (~ A -> A) -> A.
Proof. intros H. destruct (excluded_middle A) as [a | K]. exact a. exact (H K). Qed.`
	case orRight:
		return `(* Both disjuncts stay on the right. *)
Lemma or_right {A B : Prop} : (~ A -> B) -> A \/ B.
Proof. intros H. destruct (excluded_middle A) as [a | K]. left; exact a. right; exact (H K). Qed.`
	case impliesLeft:
		return `(* Prove A, then use B. *)
Lemma implies_left {A B C : Prop} : (A -> B) -> A -> (B -> C) -> C.
Proof. exact (fun H a rest => rest (H a)). Qed.`
	}
	return `(* What holds of s holds of its equal t. *)
Lemma leibniz {T : Type} {s t : T} : s = t -> forall A : T -> Prop, A s -> A t.
Proof. intros E A H. destruct E. exact H. Qed.`
}

func (f *file) useHelper(h helperLemma) string {
	f.helpers[h] = true
	return string(h)
}

func (f *file) isClassical() bool { return f.helpers[keepGoal] || f.helpers[orRight] }

func (f *file) preamble() string {
	var parts []string
	if f.isClassical() {
		parts = append(parts, excludedMiddle)
	}
	for _, h := range []helperLemma{keepGoal, orRight, impliesLeft, leibniz} {
		if f.helpers[h] {
			parts = append(parts, h.text())
		}
	}
	return strings.Join(parts, "\n\n")
}
