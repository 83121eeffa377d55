package main

import (
	"github.com/spf13/cobra"

	"github.com/schedtui/schedtui/engine/study"
	"github.com/schedtui/schedtui/internal/store"
	"github.com/schedtui/schedtui/ui"
)

func savedPresets() store.Presets { return store.Presets(store.Folder()) }

func findPreset(name string) (study.Entry, error) {
	preset, err := savedPresets().Find(name)
	return preset, badInput(err)
}

func presetsCommand(look *ui.Look) *cobra.Command {
	var output format
	var remove string
	cmd := &cobra.Command{
		Use:     "presets",
		Short:   "List the saved settings that --preset can name",
		Example: "  schedtui presets\n  schedtui presets --format json",
		Args:    noArguments,
		RunE: func(*cobra.Command, []string) error {
			if remove != "" {
				return badInput(savedPresets().Remove(remove))
			}
			presets, err := savedPresets().List()
			switch {
			case err != nil:
				return badInput(err)
			case output == jsonFormat:
				return printJSON(append([]study.Entry{}, presets...))
			case len(presets) == 0:
				printNotes([]string{"there are no presets yet: save one in the Tune tab, or with tune --save"})
				return nil
			}
			var rows [][]string
			for _, preset := range presets {
				rows = append(rows, []string{preset.Name, preset.String()})
			}
			p := newPage(*look)
			p.table([]string{"Preset", "Settings"}, rows)
			return p.err
		},
	}
	formatFlag(cmd, &output, textFormat, jsonFormat)
	cmd.Flags().StringVar(&remove, "remove", "", "forget the preset with this `NAME`")
	complete(cmd, "remove", presetNames)
	return cmd
}
