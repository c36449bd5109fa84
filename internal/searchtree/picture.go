package searchtree

// A Picture is a tree with all its text written, for a drawing to lay out.
type Picture struct {
	// Move and Unifier label the edge that leads here.
	Move, Unifier string
	// Text is the goals, or at an answer the terms of the goal's variables.
	Text string
	// Status is Unopened also for a node whose children are left out. Reason says why another has none.
	Status   Status
	Reason   string
	Children []*Picture
}

// mostGoalsShown keeps left recursion, which adds a goal at each step, from filling the page.
const mostGoalsShown = 8

// Picture writes the nodes from n down to a depth.
func (p Printer) Picture(n *Node, depth int) *Picture {
	picture := &Picture{
		Move: p.Move(n), Unifier: p.Unifier(n), Text: p.GoalList(n, mostGoalsShown), Status: n.StatusWithin(depth), Reason: p.Reason(n),
	}
	switch picture.Status {
	case Answer:
		picture.Text = p.Answer(n)
	case Inner:
		for _, child := range n.Children() {
			picture.Children = append(picture.Children, p.Picture(child, depth))
		}
	}
	return picture
}

// StatusWithin is Status for a tree that is cut off at a depth.
func (n *Node) StatusWithin(depth int) Status {
	if n.Status() == Inner && n.depth >= depth {
		return Unopened
	}
	return n.Status()
}
