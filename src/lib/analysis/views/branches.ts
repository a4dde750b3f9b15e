import { countBy } from '$lib/model/collections';
import { groupsOf } from '../clustering/membership';
import { cutTree, leafOrder, type Tree } from '../clustering/tree';
import type { Square } from '../matrix';
import { commonest } from '../commonest';
import { claimsBy, type Debate } from '../debate/claims';

/** One actor, or a branch of actors that is drawn as one. */
export interface Leaf {
  /** The most active first. */
  readonly actors: readonly string[];
  /** The one that most of the actors belong to, or −1. */
  readonly coalition: number;
}

/** The top of a tree. Its merges go by places in `leaves`, which are in the order of drawing. */
export interface Branches {
  readonly leaves: readonly Leaf[];
  readonly merges: Tree;
  /** Of the whole tree: each merge with the first actor and the size of both its parts. */
  readonly steps: readonly MergeStep[];
}

export interface MergeStep {
  readonly height: number;
  readonly parts: readonly { readonly first: string; readonly size: number }[];
}

/** A tree with more than `most` actors is cut into that many leaves. */
export function topOfTree(
  debate: Debate,
  tree: Tree,
  distances: Square,
  coalitionOf: readonly number[],
  most: number,
): Branches {
  const activity = claimsBy(debate, 'actor').map((claims) => claims.length);
  const cut = cutTree(tree, most);
  const groups = groupsOf(cut);
  const order = [...new Set(leafOrder(tree, distances).map((actor) => cut[actor]))];
  const placeOf = (actor: number): number => order.indexOf(cut[actor]);
  const sizes = debate.actors.map(() => 1);
  return {
    leaves: order.map((group) => ({
      actors: groups[group]
        .sort((a, b) => activity[b] - activity[a])
        .map((actor) => debate.actors[actor]),
      coalition: commonest(countBy(groups[group], (actor) => coalitionOf[actor]))[0],
    })),
    merges: tree
      .slice(tree.length + 1 - groups.length)
      .map(({ a, b, height }) => ({ a: placeOf(a), b: placeOf(b), height })),
    steps: tree.map(({ a, b, height }) => {
      const parts = [a, b].map((actor) => ({ first: debate.actors[actor], size: sizes[actor] }));
      sizes[a] += sizes[b];
      return { height, parts };
    }),
  };
}
