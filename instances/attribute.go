package instances

import "strconv"

// An attribute is one of the optional columns of an Instance.
type attribute struct {
	key     string   // its header in the files that we write
	title   string   // its name in messages
	headers []string // other headers that mean it, folded as by foldHeader
	signed  bool     // whether it may be negative
	of      func(*Instance) *[]float64
}

var allAttributes = []attribute{
	{key: "r", title: "release date", headers: []string{"rj", "release", "releasedate", "releasetime"},
		of: func(in *Instance) *[]float64 { return &in.Release }},
	{key: "d", title: "due date", headers: []string{"dj", "due", "duedate", "deadline"}, signed: true,
		of: func(in *Instance) *[]float64 { return &in.Due }},
	{key: "w", title: "weight", headers: []string{"wj", "weight"},
		of: func(in *Instance) *[]float64 { return &in.Weight }},
	{key: "alpha", title: "weight alpha", headers: []string{"α"},
		of: func(in *Instance) *[]float64 { return &in.Alpha }},
	{key: "beta", title: "weight beta", headers: []string{"β"},
		of: func(in *Instance) *[]float64 { return &in.Beta }},
	{key: "theta", title: "weight theta", headers: []string{"θ"},
		of: func(in *Instance) *[]float64 { return &in.Theta }},
	{key: "gamma", title: "weight gamma", headers: []string{"γ"},
		of: func(in *Instance) *[]float64 { return &in.Gamma }},
	{key: "omega", title: "weight omega", headers: []string{"ω"},
		of: func(in *Instance) *[]float64 { return &in.Omega }},
}

// attributes lists the optional columns that the instance has.
func (in *Instance) attributes() []attribute {
	var present []attribute
	for _, a := range allAttributes {
		if *a.of(in) != nil {
			present = append(present, a)
		}
	}
	return present
}

// blank returns jobs 1..n on machines M1..Mm, with zero times.
func blank(name string, n, m int) *Instance {
	in := &Instance{Name: name, Jobs: numbered("", n), Machines: numbered("M", m), P: make([][]float64, n)}
	times := make([]float64, n*m)
	for j := range in.P {
		in.P[j] = times[j*m : (j+1)*m : (j+1)*m]
	}
	return in
}

func numbered(prefix string, count int) []string {
	names := make([]string, count)
	for i := range names {
		names[i] = prefix + strconv.Itoa(i+1)
	}
	return names
}
