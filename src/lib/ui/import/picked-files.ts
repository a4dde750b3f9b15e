/** A file with the folders that it was picked or dropped in. */
export interface PickedFile {
  readonly path: string;
  readonly file: File;
}

export function pickedFiles(files: Iterable<File>): PickedFile[] {
  return inOrder(
    Array.from(files, (file) => ({ path: file.webkitRelativePath || file.name, file })),
  );
}

/** Walks dropped folders. Call it before any `await`: the browser empties a drop once it is handled. */
export async function droppedFiles(drop: DataTransfer): Promise<PickedFile[]> {
  const entries = Array.from(drop.items, (item) => item.webkitGetAsEntry()).filter(
    (entry) => entry !== null,
  );
  if (!entries.some(({ isDirectory }) => isDirectory)) return pickedFiles(drop.files);
  return inOrder((await Promise.all(entries.map(filesIn))).flat());
}

async function filesIn(entry: FileSystemEntry): Promise<PickedFile[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    return [{ path: entry.fullPath.slice(1), file }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: PickedFile[][] = [];
  // A folder is listed in portions, and an empty one ends it.
  for (;;) {
    const portion = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (portion.length === 0) return found.flat();
    found.push(
      ...(await Promise.all(portion.filter(({ name }) => !name.startsWith('.')).map(filesIn))),
    );
  }
}

function inOrder(files: PickedFile[]): PickedFile[] {
  const { compare } = new Intl.Collator('en', { numeric: true });
  return files.sort((a, b) => compare(a.path, b.path));
}
