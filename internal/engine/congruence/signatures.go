package congruence

// A node's signature is its symbol with the classes of its arguments. Nodes with one signature are equal.

// signatures is a hash table from which only the newest entries are removed. An entry that a merge has made
// stale stays, since it is right again once the merge is undone.
type signatures struct {
	newest  []int32 // by bucket: the index of an entry, plus one
	entries []signature
}

type signature struct {
	hash  uint64
	node  Node
	older int32 // in its bucket
}

func (s *signatures) bucket(hash uint64) *int32 { return &s.newest[hash&uint64(len(s.newest)-1)] }

func (s *signatures) makeRoom() {
	if 2*len(s.entries) < len(s.newest) {
		return
	}
	s.newest = make([]int32, max(64, 4*len(s.newest)))
	for i := range s.entries {
		bucket := s.bucket(s.entries[i].hash)
		s.entries[i].older, *bucket = *bucket, int32(i+1)
	}
}

func (s *signatures) truncate(length int) {
	for i := len(s.entries) - 1; i >= length; i-- {
		*s.bucket(s.entries[i].hash) = s.entries[i].older
	}
	s.entries = s.entries[:length]
}

// insertSignature enters n under its present signature, or notes that it equals the node which is there already.
func (c *Closure) insertSignature(n Node) {
	c.Work++
	filed := &c.nodes[n]
	if filed.isEquation && c.Class(filed.args[0]) == c.Class(filed.args[1]) {
		c.pending = append(c.pending, equality{n, True, equalSides})
		return
	}
	s, hash := &c.signatures, c.hash(filed)
	s.makeRoom()
	bucket := s.bucket(hash)
	for i := *bucket; i > 0; i = s.entries[i-1].older {
		if entry := s.entries[i-1]; entry.hash == hash {
			if why, ok := c.congruent(filed, &c.nodes[entry.node]); ok {
				c.pending = append(c.pending, equality{n, entry.node, why})
				return
			}
		}
	}
	s.entries = append(s.entries, signature{hash, n, *bucket})
	*bucket = int32(len(s.entries))
}

func (c *Closure) hash(n *enode) uint64 {
	mix := func(hash uint64, class Node) uint64 {
		hash = (hash ^ uint64(class)) * 0x9e3779b97f4a7c15
		return hash ^ hash>>29
	}
	hash := uint64(n.symbol) << 32
	if n.isEquation { // s = t and t = s get one signature
		left, right := c.Class(n.args[0]), c.Class(n.args[1])
		return mix(mix(hash, min(left, right)), max(left, right))
	}
	for _, arg := range n.args {
		hash = mix(hash, c.Class(arg))
	}
	return hash
}

func (c *Closure) congruent(a, b *enode) (reason, bool) {
	if a.symbol != b.symbol {
		return 0, false
	}
	if a.isEquation && c.Class(a.args[0]) == c.Class(b.args[1]) && c.Class(a.args[1]) == c.Class(b.args[0]) {
		return swappedSides, true
	}
	for i, arg := range a.args {
		if c.Class(arg) != c.Class(b.args[i]) {
			return 0, false
		}
	}
	return equalArguments, true
}
