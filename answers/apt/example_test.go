package apt_test

import (
	"context"
	"fmt"
	"log"

	"github.com/gentzen/gentzen/answers/apt"
	"github.com/gentzen/gentzen/sequent/syntax"
)

func ExampleTask_Run() {
	for _, text := range []string{"(x = 1 ∨ x = 2) ∧ y = x + 1", "x = 0 ∧ x < 1", "x < 1 ∧ x = 0"} {
		f, err := syntax.ParseFormula(text)
		if err != nil {
			log.Fatal(err)
		}
		step, err := apt.Task{Formula: f, Algebra: apt.Integers}.Run(context.Background(), false)
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(step.Result.Format(syntax.Unicode))
	}
	// Output:
	// {x/1, y/2}, {x/2, y/3}
	// {x/0}
	// error
}

func ExampleStep_Lines() {
	f, err := syntax.ParseFormula("y = x + 1 ∧ y < 3")
	if err != nil {
		log.Fatal(err)
	}
	state, err := apt.ParseState("{x/1}")
	if err != nil {
		log.Fatal(err)
	}
	step, err := apt.Task{Formula: f, Algebra: apt.Integers, State: state}.Run(context.Background(), true)
	if err != nil {
		log.Fatal(err)
	}
	for _, line := range step.Lines(syntax.Unicode) {
		fmt.Println(line)
	}
	// Output:
	// y = x + 1 ∧ y < 3  under {x/1}  gives {x/1, y/2}
	//   y = x + 1  under {x/1}  gives {x/1, y/2}  (y is a variable that is not in 2: bind it)
	//   y < 3  under {x/1, y/2}  gives {x/1, y/2}  (2 < 3 is true)
}
