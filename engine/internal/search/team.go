package search

import (
	"sync"
	"sync/atomic"
	"time"
)

// A team runs the method on several threads, each with its own random stream and its share of a
// counted budget. The workers hand what they find to the lead, which alone is watched and steered.
type team struct {
	gate      sync.RWMutex // the lead holds it while it waits
	dismissed atomic.Bool
	working   sync.WaitGroup

	mu      sync.Mutex
	finds   []Solution
	spent   map[*Run]Effort
	failure error
}

func (r *Run) startTeam() {
	threads := int64(r.Threads)
	for _, limit := range []int64{r.Budget.Steps, r.Budget.Evaluations} {
		if limit > 0 {
			threads = min(threads, limit)
		}
	}
	if threads <= 1 {
		return
	}
	r.team = &team{spent: map[*Run]Effort{}}
	share := func(thread int64) Effort {
		return Effort{(r.Budget.Steps + thread) / threads, (r.Budget.Evaluations + thread) / threads, r.Budget.Time}
	}
	r.startMeter(share(0))
	for thread := int64(1); thread < threads; thread++ {
		plan := r.Plan
		plan.Budget, plan.Second, plan.Watched = share(thread), nil, false
		worker := newRun(plan, nil, r.Costs, uint64(thread))
		worker.team, worker.worker, worker.bound, worker.began, worker.nextSample = r.team, true, r.bound, r.began, unlimited
		r.team.working.Go(func() {
			worker.search()
			worker.report()
		})
	}
}

// joinTeam lets the workers spend their shares, unless the run was cut short.
func (r *Run) joinTeam() {
	if r.team == nil {
		return
	}
	joined := make(chan struct{})
	go func() {
		r.team.working.Wait()
		close(joined)
	}()
	for waiting := true; waiting; {
		r.takeOrders()
		if r.proved || r.failure != nil || !r.cancelledAt.IsZero() {
			r.team.dismissed.Store(true)
		}
		select {
		case <-joined:
			waiting = false
		case <-r.control.wake:
		}
	}
	r.collect()
	if r.failure == nil && r.team.failure != nil {
		r.stop, r.failure = StopFailed, r.team.failure
	}
}

func (r *Run) exchange() {
	switch {
	case r.worker:
		r.report()
		since := time.Now()
		r.team.gate.RLock()
		r.began = r.began.Add(time.Since(since))
		r.team.gate.RUnlock()
		if r.team.dismissed.Load() {
			panic(StopCancelled)
		}
	case r.team != nil:
		r.collect()
	}
}

func (r *Run) report() {
	r.team.mu.Lock()
	defer r.team.mu.Unlock()
	r.team.spent[r] = r.spent
	r.team.finds, r.unreported = append(r.team.finds, r.unreported...), nil
	if r.archive == nil && r.version != r.published.Version {
		r.team.finds = append(r.team.finds, Solution{Sequence: r.Incumbent(), Vector: r.best.Vector})
		r.published.Version = r.version
	}
	if r.failure != nil {
		r.team.failure = r.failure
	}
}

func (r *Run) collect() {
	r.team.mu.Lock()
	finds := r.team.finds
	r.team.finds = nil
	r.team.mu.Unlock()
	for _, find := range finds {
		r.Offer(find.Sequence, find.Vector)
	}
}

// teamSpent adds the workers' counts to the lead's.
func (r *Run) teamSpent() Effort {
	spent := r.spent
	if r.team != nil {
		r.team.mu.Lock()
		defer r.team.mu.Unlock()
		for _, theirs := range r.team.spent {
			spent.Steps += theirs.Steps
			spent.Evaluations += theirs.Evaluations
		}
	}
	return spent
}
