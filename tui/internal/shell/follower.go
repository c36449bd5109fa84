package shell

// A Follower is a screen that keeps background work in step with its state. Drawing cannot start that work, since
// jobs are handed to Bubble Tea only after a message.
type Follower interface {
	// CatchUp is called after each message, so it has to be quick where nothing has changed.
	CatchUp()
}

func (a *App) catchUp() {
	if len(a.screens) == 0 {
		return
	}
	if follower, follows := a.Top().(Follower); follows {
		follower.CatchUp()
	}
}
