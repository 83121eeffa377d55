package main
var knobs = map[string]any{}
