import type { Colour } from '$lib/model/records';

/* Everything here is invented. */

export const TYPE_COLOURS = {
  Government: '#0072b2',
  Business: '#e69f00',
  'Civil society': '#009e73',
  Science: '#7b5ea7',
  Proposal: '#d55e00',
  Argument: '#6b7280',
} as const satisfies Record<string, Colour>;

type Type = keyof typeof TYPE_COLOURS;

interface Actor {
  readonly name: string;
  readonly alias: string;
  readonly type: Type;
  /** Speakers go by their office, so that no name is that of a real person. */
  readonly speaker: string;
}

const actor = (name: string, alias: string, type: Type, speaker: string): Actor => ({
  name,
  alias,
  type,
  speaker,
});

export const ACTORS = {
  ministry: actor('Water Ministry', 'the ministry', 'Government', 'Water Minister'),
  council: actor('Town Council', 'the council', 'Government', 'Mayor'),
  power: actor('Orrin Power', 'the utility', 'Business', 'Chief Engineer'),
  chamber: actor('Chamber of Trade', 'the chamber', 'Business', 'Chamber President'),
  builders: actor('Builders’ Union', 'the builders', 'Civil society', 'Union Secretary'),
  farmers: actor('Farmers’ League', 'the farmers', 'Business', 'League Chair'),
  friends: actor('Friends of the Orrin', 'the Friends', 'Civil society', 'Campaign Director'),
  anglers: actor('Anglers’ Club', 'the anglers', 'Civil society', 'Club Captain'),
  village: actor('Upper Valley Assembly', 'the villagers', 'Civil society', 'Village Delegate'),
  institute: actor('River Institute', 'the institute', 'Science', 'Senior Hydrologist'),
};

interface Concept {
  readonly name: string;
  readonly type: Type;
  readonly definition: string;
}

export const CONCEPTS = {
  build: {
    name: 'Build the dam',
    type: 'Proposal',
    definition: 'An outright call for or against the dam. Code the reasons given separately.',
  },
  repair: {
    name: 'Repair the pipes first',
    type: 'Proposal',
    definition: 'Mending leaks and saving water should come before, or instead of, new storage.',
  },
  vote: {
    name: 'Hold a referendum',
    type: 'Proposal',
    definition:
      'Residents should decide by a direct vote. Calls for mere consultation do not count.',
  },
  supply: {
    name: 'The dam secures the water supply',
    type: 'Argument',
    definition: 'The reservoir would carry homes and farms through dry years.',
  },
  jobs: {
    name: 'The dam brings jobs',
    type: 'Argument',
    definition: 'Employment or local trade would gain, during construction or after it.',
  },
  harm: {
    name: 'The dam harms the river',
    type: 'Argument',
    definition:
      'Fish, wetlands or water quality would suffer. Code “no” for claims that harm can be avoided.',
  },
  cost: {
    name: 'The dam costs too much',
    type: 'Argument',
    definition: 'The budget, or the charges that follow from it, outweigh the benefit.',
  },
  fair: {
    name: 'The compensation is fair',
    type: 'Argument',
    definition: 'Those who lose homes or land to the reservoir are offered enough.',
  },
} as const satisfies Record<string, Concept>;
