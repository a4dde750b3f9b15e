/** Whether a file name promises a format that a project file does not have. */
export function promisesOtherFormat(path: string): boolean {
  return /\.(csv|tsv|xlsx|json|txt|xml|graphml|gexf|zip|age)$/i.test(path);
}

export function promisesQdpx(path: string): boolean {
  return /\.qdpx$/i.test(path);
}

/** For the commands that write `.dna` under any name. */
export function notesOnName(path = ''): string[] {
  if (promisesQdpx(path))
    return [`${path} is a .dna file despite its name. For REFI-QDA, use “convert”.`];
  return promisesOtherFormat(path) ? [`${path} is a .dna file despite its name.`] : [];
}

/** For the commands that fall back on JSON. */
export function notesOnJsonName(path = ''): string[] {
  const misleads = promisesOtherFormat(path) && !/\.(json|txt)$/i.test(path);
  return misleads ? [`${path} is a JSON file despite its name.`] : [];
}
