package main

import (
	"fmt"
	"os"
	"strings"

	"github.com/charmbracelet/x/ansi"
	"github.com/spf13/cobra"

	"github.com/schedtui/schedtui/instances"
)

func generateCommand() *cobra.Command {
	recipe := instances.Recipe{TF: 0.4, RDD: 0.6, Seed: 1}
	cmd := &cobra.Command{
		Use:   "generate SCHEME --jobs N",
		Short: "Print a random instance as CSV",
		Long: "Print a random instance as CSV. The same flags give the same instance.\n" +
			"With --tf or --rdd, every scheme draws due dates.\n" +
			"With set-ups or predecessors the instance is printed as JSON.\n\n" +
			"Schemes, with their default number of machines:",
		Example: `  schedtui generate motair --jobs 50 --tf 0.4 --rdd 0.6 > jobs.csv
  schedtui generate taillard --jobs 20 --machines 5 --seed 873654221
  schedtui generate jobshop --jobs 10 --machines 10 --tf 0.4 --max-weight 5
  schedtui generate hybrid --jobs 40 --families 6 --after 0.2 > works.json
  schedtui generate penta --jobs 12 | schedtui solve - --objective penta`,
		Args: oneArgument("a scheme"),
		RunE: func(cmd *cobra.Command, args []string) error {
			given := cmd.Flags().Changed
			if !given("jobs") {
				return badInputf("generate needs the number of jobs, as in --jobs 20")
			}
			recipe.Scheme = args[0]
			recipe.Dated = given("tf") || given("rdd")
			in, err := instances.Generate(recipe)
			if err != nil {
				return badInput(err)
			}
			printNotes(in.Notes)
			if in.HasConstraints() {
				return in.WriteJSON(os.Stdout)
			}
			return badInput(in.WriteCSV(os.Stdout))
		},
	}
	for _, scheme := range instances.Schemes() {
		about := strings.ReplaceAll(ansi.Wordwrap(scheme.About, 64, ""), "\n", "\n"+spaces(15))
		cmd.Long += fmt.Sprintf("\n  %-10s%d  %s", scheme.ID, scheme.Machines, about)
		cmd.ValidArgs = append(cmd.ValidArgs, cobra.CompletionWithDesc(scheme.ID, scheme.About))
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.Var(parsed(&recipe.Jobs, "", parseCount[int]), "jobs", "draw `N` jobs")
	flags.Var(parsed(&recipe.Machines, "", parseCount[int]), "machines",
		"on `M` machines in all (default: the scheme's, shown above)")
	flags.Var(parsed(&recipe.Stages, "", parseCount[int]), "stages",
		"share hybrid's machines among `N` stages (default 3)")
	flags.Var(parsed(&recipe.TF, decimal(recipe.TF), parseFactor), "tf",
		"tardiness factor `X`, from 0 (loose) to 1 (tight)")
	flags.Var(parsed(&recipe.RDD, decimal(recipe.RDD), parseFactor), "rdd", "range of due dates `X`, from 0 to 2")
	flags.Var(parsed(&recipe.MaxWeight, "", parseCount[int]), "max-weight",
		"draw weights from 1 to `N`, in penta (default 10) and the schemes below it")
	flags.Var(parsed(&recipe.Families, "", parseCount[int]), "families",
		"add set-up times between `N` families of jobs")
	flags.Var(parsed(&recipe.MaxSetup, "", parseCount[int]), "max-setup",
		"draw set-up times from 1 to `N` (default: half the longest time); by job without --families")
	flags.Var(parsed(&recipe.After, "", parseFactor), "after",
		"let a share `X` of the jobs wait for another, from 0 to 1")
	flags.Var(parsed(&recipe.Seed, "1", parseSeed[int64]), "seed", "seed the generator with `N`")
	return cmd
}
