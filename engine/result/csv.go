package result

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"strconv"
	"strings"

	"github.com/rdu/rdu/internal/plain"
)

const csvHeader = "collection,name,status,variables,parameters,dimension,solutions,chains,rdu_factors,seconds,error,metadata\n"

// renderCSV returns the row of r. Commas separate the items of a list, and
// semicolons the chains: [x, y]; [x-a, y^2-x].
func renderCSV(r Result, first bool) ([]byte, error) {
	var dimension, solutions, factors, seconds string
	var chains []string
	if r.Answer != nil {
		dimension, factors = strconv.Itoa(r.Dimension), list(r.Factors)
		if r.Solutions != nil {
			solutions = r.Solutions.String()
		}
		for _, chain := range r.Chains {
			conditions := append([]string{}, chain.Polynomials...)
			for _, p := range chain.Inequations {
				conditions = append(conditions, p+" != 0")
			}
			chains = append(chains, "["+list(conditions)+"]")
		}
	}
	if rounded := r.roundedSeconds(); rounded > 0 {
		seconds = strconv.FormatFloat(rounded, 'f', -1, 64)
	}
	var text bytes.Buffer
	if first {
		text.WriteString(csvHeader)
	}
	cell := plain.CSVCell
	err := csv.NewWriter(&text).WriteAll([][]string{{
		cell(r.Collection), cell(r.Name), string(r.Status), cell(list(r.Variables)), cell(list(r.Parameters)),
		dimension, solutions, strings.Join(chains, "; "), cell(factors), seconds, cell(r.Error), cell(string(r.Metadata)),
	}})
	if err != nil {
		return nil, fmt.Errorf("writing CSV: %w", err)
	}
	return text.Bytes(), nil
}

func list(items []string) string { return strings.Join(items, ", ") }
