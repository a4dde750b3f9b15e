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

Both write the tables to recomputed/ and fail if one differs from tables/. The shell script compares
bytes; the R script allows rounding, and leaves the tables in a list.

Simulations are seeded. Browsers can round logarithms differently from Node, so a bundle from Safari
or Firefox may differ in last digits, and in simulated figures by their sampling error.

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
diff -r tables recomputed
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
