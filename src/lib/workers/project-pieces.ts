import { emptyProject, type Project } from '$lib/model/project';

type Collection = Exclude<keyof Project, 'lastNumber'>;

/** Posting a large project whole would stall the page for seconds. */
export type Piece =
  | Pick<Project, 'lastNumber'>
  | { readonly collection: Collection; readonly entries: readonly (readonly [string, unknown])[] };

export type TakePiece = (piece: Piece) => void | Promise<void>;

const ENTRIES_PER_PIECE = 25;

export async function sendProject(project: Project, take: TakePiece): Promise<void> {
  // One piece is packed while the one before is unpacked.
  let underWay: unknown;
  for (const piece of piecesOf(project)) {
    const before = underWay;
    underWay = take(piece);
    await before;
  }
  await underWay;
}

function* piecesOf({ lastNumber, ...collections }: Project): Generator<Piece> {
  yield { lastNumber };
  for (const collection of Object.keys(collections) as Collection[]) {
    const all = [...collections[collection]];
    for (let from = 0; from < all.length; from += ENTRIES_PER_PIECE)
      yield { collection, entries: all.slice(from, from + ENTRIES_PER_PIECE) };
  }
}

/** Puts a project together again. Nothing may read it before the last piece. */
export class Assembly {
  project: Project = emptyProject();

  add(piece: Piece): Project {
    if ('lastNumber' in piece) return (this.project = { ...this.project, ...piece });
    const collection = this.project[piece.collection] as Map<string, unknown>;
    for (const [key, value] of piece.entries) collection.set(key, value);
    return this.project;
  }
}
