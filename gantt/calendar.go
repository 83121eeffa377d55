package gantt

import (
	"time"
)

const day = 24 * time.Hour

var calendarSteps = []time.Duration{
	time.Second, 10 * time.Second, time.Minute, 5 * time.Minute, 15 * time.Minute, 30 * time.Minute, time.Hour, 2 * time.Hour, 3 * time.Hour, 6 * time.Hour, 12 * time.Hour,
	day, 2 * day, 7 * day, 14 * day, 28 * day, 91 * day, 364 * day, 3640 * day,
}

// Dates gives at most so many round dates along the chart, as times with labels. It gives none for an instance without a calendar.
func (c Chart) Dates(most int) (times []float64, labels []string) {
	calendar := c.Schedule.Problem.Instance.Calendar
	if calendar == nil {
		return nil, nil
	}
	from, to := calendar.Date(c.From), calendar.Date(c.To)
	for _, step := range calendarSteps {
		if to.Sub(from)/step >= time.Duration(max(most, 1)) {
			continue
		}
		year, month, today := from.Date()
		for date, shown := time.Date(year, month, today, 0, 0, 0, 0, from.Location()), 0; !date.After(to); date = date.Add(step) {
			if date.Before(from) {
				continue
			}
			layout := "15:04"
			switch {
			case step >= 91*day:
				layout = "Jan 2006"
			case step >= day || date.Day() != shown && date.Hour()+date.Minute() == 0:
				layout = "2 Jan"
			case step < time.Minute:
				layout = "15:04:05"
			case date.Day() != shown:
				layout = "2 Jan 15:04"
			}
			times, labels, shown = append(times, calendar.Time(date)), append(labels, date.Format(layout)), date.Day()
		}
		break
	}
	return times, labels
}
