package main

import (
	"context"
	"fmt"
	"os"
	"runtime/pprof"
	"strconv"
	"strings"
	"syscall"
	"time"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/instances"
)

func cpu() float64 {
	var r syscall.Rusage
	syscall.Getrusage(0, &r)
	return float64(r.Utime.Nano()) / 1e9
}

// lab SOURCE OBJ COUNT EVALS variant...   variant = method,k=v,...
func main() {
	a := os.Args
	if os.Getenv("PROF") != "" {
		f, _ := os.Create("/tmp/w/cpu.prof")
		pprof.StartCPUProfile(f)
		defer pprof.StopCPUProfile()
	}
	count, _ := strconv.Atoi(a[3])
	var budget engine.Budget
	if d, err := time.ParseDuration(a[4]); err == nil {
		budget.Time = d
	} else {
		f, _ := strconv.ParseFloat(a[4], 64)
		budget.Evaluations = int64(f)
	}
	for _, v := range a[5:] {
		parts := strings.Split(v, ",")
		params := map[string]string{}
		var undo []func()
		for _, p := range parts[1:] {
			k, x, _ := strings.Cut(p, "=")
			f, _ := strconv.ParseFloat(x, 64)
			switch p := knobs[k].(type) {
			case *int:
				old := *p
				undo = append(undo, func() { *p = old })
				*p = int(f)
			case *float64:
				old := *p
				undo = append(undo, func() { *p = old })
				*p = f
			default:
				params[k] = x
			}
		}
		total, c0 := 0.0, cpu()
		var steps, evals int64
		proved := 0
		for s := 1; s <= count; s++ {
			in, err := instances.Open(strings.ReplaceAll(a[1], "#", strconv.Itoa(s)), instances.ReadOptions{Shop: os.Getenv("SHOP")})
			if err != nil {
				panic(err)
			}
			r, err := engine.Solve(context.Background(), in, engine.Settings{Method: parts[0], Objective: a[2], Parameters: params, Seed: uint64(s), Threads: 1, Budget: budget})
			if err != nil {
				panic(err)
			}
			total += r.Solutions[0].Values[0].Float()
			steps += r.Iterations
			if os.Getenv("V") != "" { fmt.Printf("%v(%v) ", r.Solutions[0].Values[0], r.Solutions[0].Values[0].Float()-r.LowerBound.Float()) }
			evals += r.Evaluations
			if r.Status == engine.Optimal {
				proved++
			}
		}
		c := cpu() - c0
		fmt.Printf("%-46s %9.1f  cpu %.2fs/run  %.0fk steps/s %.0fk ev/s proved %d\n", v, total/float64(count), c/float64(count), float64(steps)/c/1e3, float64(evals)/c/1e3, proved)
		for _, u := range undo {
			u()
		}
	}
}
