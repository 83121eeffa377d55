package keys

// Getting about.
var (
	LeftRight = pair("move or adjust, in the focused pane", "←→", "left", "right")
	UpDown    = pair("move up or down, in the focused pane", "↑↓", "up", "down")
	Page      = pair("move by a page", "pgup/dn", "pgup", "pgdown")
	Ends      = pair("go to the first or the last", "home/end", "home", "end")
	Pane      = pair("focus the next pane", "tab", "shift+tab", "tab")
	Enter     = single("open or use what is chosen", "enter")
	Back      = single("go back", "esc")
	Find      = single("find a job", "/")

	Tabs = []Key{
		single("go to Explore", "1"),
		single("go to Front", "2"),
		single("go to Schedule", "3"),
		single("go to Compare", "4"),
		single("go to Tune", "5"),
		single("go to Learn", "6"),
	}

	DownUp = UpDown.Reversed()
	Left   = LeftRight.only("left", "←")
	Right  = LeftRight.only("right", "→")
)

// The problem and the method.
var (
	Instance  = single("choose the instance", "i")
	Objective = single("choose the objective", "o")
	Method    = single("choose the method", "m")
	Paper     = single("use the paper's settings", "p")
	DueDates  = single("draw due dates", "d")
	Hours     = single("set working hours and downtime", "H")
	NewJobs   = single("start with new jobs", "N")
)

// Running.
var (
	Pause    = declare(Key{Meaning: "stop, or go on", Shown: "space", Names: []string{" "}})
	Step     = single("take one step", ".")
	StepBack = single("show the step before", ";")
	Pace     = declare(Key{
		Meaning: "go faster or slower", Shown: "+/-",
		Names: []string{"+", "="}, Opposites: []string{"-"},
	})
	FullSpeed   = single("go at full speed", "f")
	Again       = single("run again", "r")
	NewSeed     = single("run with a new seed", "n")
	Continue    = single("go on from this schedule", "c")
	Budget      = single("set the budget of each run", "B")
	Seeds       = single("set the number of seeds", "#")
	Sweep       = single("sweep a parameter", "w")
	SweepSecond = single("sweep a second parameter", "W")
	AutoTune    = single("tune automatically", "A")
)

// Looking.
var (
	Zoom    = single("fill the screen with the pane", "z")
	View    = single("show another view", "v")
	Board   = single("show the board, or the charts", "V")
	Lanes   = single("give the lanes to jobs, or to machines", "L")
	Fold    = single("fold closed time out of the chart", "Z")
	Why     = single("say what holds the job up", "y")
	Magnify = pair("magnify, or step back", "[/]", "[", "]")
	Time    = pair("look earlier or later", "{/}", "{", "}")
	LogAxis = single("use a log axis", "l")
	Clock   = single("plot against time or evaluations", "t")
	Axes    = single("plot another pair of objectives", "O")
	Sort    = single("sort", "s")
	Best    = single("show the best schedule", "b")

	DidItHelp = single("compare each change, or stop that", "h")
	Knee      = single("select the knee", "k")
	Ideal     = single("select the nearest to the ideal", "I")
	Gap       = single("show your gap to the optimum", "g")
	Pin       = single("pin it, to compare with", "P")
)

// Changing and keeping.
var (
	Add     = single("add", "a")
	Remove  = single("remove", "x", "delete")
	Edit    = single("type an entry's settings", "E")
	Reset   = single("restore the default", "backspace")
	MoveJob = declare(Key{
		Meaning: "move it earlier or later", Shown: "</>",
		Names: []string{">", "shift+right"}, Opposites: []string{"<", "shift+left"},
	})
	MoveAcross = declare(Key{
		Meaning: "move it up or down", Shown: "K/J",
		Names: []string{"J", "shift+down"}, Opposites: []string{"K", "shift+up"},
	})
	MoveInJob = pair("move it within its job", "(/)", "(", ")")
	MoveJobTo = single("move it to any place", "M")
	Undo      = single("undo", "u")
	Redo      = single("redo", "U", "ctrl+y")
	Save      = single("save", "S", "ctrl+s")
	HandOut   = single("hand the lesson out", "G")
	Export    = single("export the schedule or its run", "e")
)

// Locks and replanning.
var (
	KeepFirst = single("keep the job first, or release it", "F")
	KeepUntil = single("keep the plan until some time", "T")
	Release   = single("release all locks", "X")
	RushJob   = single("add a rush job", "!")
	Breakdown = single("add a breakdown", "D")
	Replan    = single("search the rest again", "R")
	Forget    = single("clear the comparison with the former plan", "C")
)

// The program.
var (
	Help      = single("list the keys", "?", "f1", ":", "ctrl+p")
	Settings  = single("choose the colours", ",")
	Quit      = single("quit", "q")
	Interrupt = single("quit, also from a dialog", "ctrl+c")
	Suspend   = single("suspend", "ctrl+z")
)

// In a dialog, letters and spaces are what the person types. These are the answers that act at once.
var (
	Yes  = Key{Meaning: "yes", Shown: "y", Names: []string{"y"}}
	No   = Key{Meaning: "no", Shown: "n", Names: []string{"n"}}
	Tick = Key{Meaning: "tick", Shown: "space", Names: []string{" "}}
)
