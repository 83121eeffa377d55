package scaled

import "math"

func round(x float64, places int) float64 {
	if x == math.Trunc(x) {
		return x
	}
	unit := math.Pow10(places)
	return math.Round(x*unit) / unit
}

// placesOf gives the fewest decimal places that hold x, once rounded to the most that are kept.
func placesOf(x float64) (places int) {
	x = round(x, maxPlaces)
	for places < maxPlaces && round(x, places) != x {
		places++
	}
	return places
}

// toWhole returns x·10^places. Only x's own digits pass through floating point.
func toWhole(x float64, places int) int64 {
	own := min(places, placesOf(x))
	whole := int64(math.Round(x * math.Pow10(own)))
	for range places - own {
		whole *= 10
	}
	return whole
}

func firstRounded(columns [][]float64, places int) (x float64, found bool) {
	for _, column := range columns {
		for _, x := range column {
			if round(x, min(places, placesOf(x))) != x {
				return x, true
			}
		}
	}
	return 0, false
}
