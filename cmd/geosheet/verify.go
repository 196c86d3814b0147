package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"geosheet/calc"
	"geosheet/cmd/geosheet/internal/batch"
	"geosheet/report"
)

const noSignature = "This is not a signature: it does not show who made the sheet, or that its input is right."

func (a *app) verifyCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "verify SHEET.pdf",
		Short: "Recalculate the input attached to a sheet, and compare",
		Long: "Recalculate the input that is attached to a sheet or a bundle, and compare its results\nand the text of its pages. Comments and stamps are listed as mark-up.\n" +
			noSignature + "\nExit status: 0 the same; 1 it differs; 2 it cannot be verified.",
		Example: "  geosheet verify w1.pdf",
		Args:    takes(1),
		RunE:    func(_ *cobra.Command, args []string) error { return a.verify(args[0]) },
	}
}

func (a *app) verify(path string) error {
	v, err := batch.Guard(batch.File{Path: path},
		func(batch.File) (*report.Verification, error) { return report.VerifyFile(path) })
	if err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	outcome := "is the same as its attached input gives"
	if len(v.Differences) > 0 {
		outcome = "differs from what its attached input gives"
		a.raise(exitFailed)
	} else if len(v.Markup) > 0 {
		outcome += ", under its mark-up"
	}
	lines := []string{path + ": " + outcome + " (made by geosheet " + v.MadeBy + ", recalculated by " + calc.Version + ")"}
	for _, difference := range v.Differences {
		lines = append(lines, "  "+difference)
	}
	for _, mark := range v.Markup {
		lines = append(lines, "  mark-up: "+mark)
	}
	for _, line := range append(append(lines, v.Notes...), noSignature) {
		if err := a.print(line); err != nil {
			return err
		}
	}
	return nil
}
