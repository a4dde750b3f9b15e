// The texts of a replication bundle. None holds anything that a user wrote.
import type { View } from '$lib/analysis/views/findings';

export const README = `Replication bundle, made with DNA Field VERSION

project.dna     The coded statements. It opens in DNA Field and in desktop DNA 3
options.json    Variables and filters
settings.json   The choices of the Analysis screen
methods.txt     The same in words, with references
tables/         The results, as CSV with ";" between fields
figures/        The results, as SVG

To recompute every table, install the command line of DNA Field, and run in this folder:

    sh recompute.sh        or        Rscript recompute.R

Both write the tables to recomputed/ and fail if one differs from tables/ by more than rounding.
The R script leaves them in a list.

Simulations are seeded, so they give the same figures in the same version of DNA Field.

Discourse network analysis is Philip Leifeld's method. DNA Field is an independent implementation.
`;

function argumentsFor(views: readonly View[]): string[] {
  return [
    ...'tables project.dna --options options.json --settings settings.json'.split(' '),
    ...views.flatMap((view) => ['--view', view]),
    ...['--out', 'recomputed'],
  ];
}

export function shellScript(views: readonly View[]): string {
  return `#!/bin/sh
# Recomputes every table, and compares it with the published one.
set -eu
cd "$(dirname "$0")"
dna-field ${argumentsFor(views).join(' ')}
for table in tables/*.csv; do
  # Programs round differently, so numbers may differ in their last digits.
  awk -F ';' '
    NR == FNR { published[FNR] = $0; lines = FNR; next }
    {
      same = split(published[FNR], cell, ";") == NF
      for (i = 1; i <= NF; i++)
        if (cell[i] != $i && !($i cell[i] ~ /^[-+.0-9e]+$/ && ($i - cell[i]) ^ 2 < 1e-16 * (1 + $i ^ 2))) same = 0
      if (!same) { print FILENAME ", line " FNR ": " $0 " was " published[FNR]; failed = 1 }
    }
    END { exit failed || NR != 2 * lines }
  ' "$table" "recomputed/$(basename "$table")" >&2 || { echo "$table differs." >&2; exit 1; }
done
echo "Every table is the same."
`;
}

export function rScript(views: readonly View[]): string {
  return `# Recomputes every table, and compares it with the published one. Run it in this folder.
arguments <- c(${argumentsFor(views)
    .map((each) => `"${each}"`)
    .join(', ')})
if (system2("dna-field", arguments) != 0) stop("dna-field failed")

read_tables <- function(folder) {
  files <- list.files(folder, pattern = "[.]csv$")
  read <- function(file) {
    lines <- readLines(file.path(folder, file), encoding = "UTF-8")
    lines[1] <- sub("^[^\\"]*", "", lines[1]) # the byte-order mark
    read.csv(text = lines, sep = ";", check.names = FALSE, na.strings = "", encoding = "UTF-8")
  }
  setNames(lapply(files, read), sub("[.]csv$", "", files))
}
tables <- read_tables("recomputed")
differences <- all.equal(read_tables("tables"), tables)
if (!isTRUE(differences)) stop(paste(differences, collapse = "\\n"))
cat("Every table is the same.\\n")
`;
}
