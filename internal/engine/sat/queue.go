package sat

import "slices"

// queue orders the variables for decisions by moving those of a conflict to
// the front. Unlike a heap it makes backtracking cheap, which counts when most
// calls of Solve meet no conflict at all.
type queue struct {
	links       []link
	front, back int32
	search      int32 // every variable before it is assigned
	newest      int64
	oldest      int64
	keys        []int64
}

type link struct {
	before, after int32
	stamp         int64
}

const end = -1

// add puts a new variable at the back.
func (q *queue) add() {
	v := int32(len(q.links))
	q.oldest--
	if v == 0 {
		q.links = append(q.links, link{end, end, q.oldest})
		return
	}
	q.links = append(q.links, link{q.back, end, q.oldest})
	q.links[q.back].after, q.back = v, v
}

func (q *queue) release(v int32) {
	if q.links[v].stamp > q.links[q.search].stamp {
		q.search = v
	}
}

func (q *queue) next(values []int8) (int32, bool) {
	for len(q.links) > 0 {
		if values[2*q.search] == 0 {
			return q.search, true
		}
		if q.search == q.back {
			break
		}
		q.search = q.links[q.search].after
	}
	return 0, false
}

// bump moves assigned variables to the front, keeping their order.
func (q *queue) bump(vars []int32) {
	// Plain numbers sort much faster than variables do by their stamps.
	const variableBits = 28
	q.keys = q.keys[:0]
	for _, v := range vars {
		q.keys = append(q.keys, q.links[v].stamp<<variableBits|int64(v))
	}
	slices.Sort(q.keys)
	for _, key := range q.keys {
		v := int32(key & (1<<variableBits - 1))
		l := &q.links[v]
		q.newest++
		l.stamp = q.newest
		if v == q.front {
			continue
		}
		q.links[l.before].after = l.after
		if v == q.back {
			q.back = l.before
		} else {
			q.links[l.after].before = l.before
		}
		l.before, l.after, q.links[q.front].before, q.front = end, q.front, v, v
	}
	q.search = q.front
}
