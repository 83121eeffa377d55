package instances

const demoName = "demo"

var demoMachines = [...]string{"Cut", "Drill", "Sand", "Paint"}

// demoOrders are made up so that a short day and punctual orders pull apart, which gives a long front.
var demoOrders = []struct {
	product     string
	minutes     [len(demoMachines)]float64
	due, weight float64
}{
	{"Desk", [...]float64{32, 47, 34, 58}, 290, 3},
	{"Stool", [...]float64{48, 39, 29, 42}, 500, 1},
	{"Bed", [...]float64{15, 24, 14, 21}, 155, 4},
	{"Shelf", [...]float64{26, 56, 45, 22}, 520, 2},
	{"Chair", [...]float64{59, 22, 59, 18}, 260, 2},
	{"Bench", [...]float64{25, 17, 52, 30}, 355, 1},
	{"Crib", [...]float64{15, 25, 10, 11}, 510, 5},
	{"Door", [...]float64{60, 57, 44, 49}, 320, 3},
	{"Table", [...]float64{47, 21, 44, 22}, 155, 4},
	{"Chest", [...]float64{54, 13, 41, 11}, 235, 2},
	{"Easel", [...]float64{9, 12, 11, 60}, 490, 1},
	{"Tray", [...]float64{49, 48, 59, 40}, 465, 1},
}

func demo() *Instance {
	in := blank(demoName, len(demoOrders), len(demoMachines))
	copy(in.Machines, demoMachines[:])
	for j, order := range demoOrders {
		in.Jobs[j] = order.product
		copy(in.P[j], order.minutes[:])
		in.Due = append(in.Due, order.due)
		in.Weight = append(in.Weight, order.weight)
	}
	return in
}
