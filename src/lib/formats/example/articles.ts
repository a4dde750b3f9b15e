import type { ACTORS, CONCEPTS } from './codebook';

/* Everything here is invented. */

/** Who says it, of what, whether they agree and, where the coders differ, whose reading it is. */
export type Claim = readonly [
  actor: keyof typeof ACTORS,
  concept: keyof typeof CONCEPTS,
  agrees: boolean,
  onlyBy?: 'A' | 'B',
];

/** Plain text, or a passage with its claims. */
type Part = string | readonly [passage: string, ...claims: Claim[]];

export interface Article {
  readonly date: string;
  readonly title: string;
  readonly source: string;
  readonly section: string;
  readonly author: string;
  readonly coders: readonly ('A' | 'B')[];
  /** Its last paragraphs are left for the reader to code. */
  readonly unfinished?: true;
  readonly paragraphs: readonly (readonly Part[])[];
}

const COURIER = { source: 'Valley Courier', section: 'Local', author: 'News desk' };
const LEDGER = { source: 'Morning Ledger', section: 'Economy', author: 'Business desk' };
const LETTERS = { source: 'Valley Courier', section: 'Letters', author: 'Readers' };

// prettier-ignore
export const ARTICLES: readonly Article[] = [
  { ...COURIER, date: '2024-01-16', coders: ['A'], title: 'Ministry unveils plan for a dam on the Orrin', paragraphs: [
    ['After three dry summers, the Water Ministry has published plans for a dam at Heron Gorge. The wall would stand 48 metres high, cost 210 million and flood two hamlets in the upper valley.'],
    [
      ['“We should build this dam, and we should start within two years,” the Water Minister said.', ['ministry', 'build', true]],
      ['“A full reservoir would carry every tap in the valley through the worst drought on record.”', ['ministry', 'supply', true]],
    ],
    [
      ['The Farmers’ League welcomed the plan at once and urged the ministry to press ahead.', ['farmers', 'build', true]],
      ['“We lost half the barley last August. Stored water is the only insurance we have,” said the League Chair.', ['farmers', 'supply', true]],
    ],
    [
      ['Friends of the Orrin promised to fight it.', ['friends', 'build', false]],
      ['Their Campaign Director said that the wall would turn the last free stretch of the river into a pond.', ['friends', 'harm', true]],
    ],
  ] },
  { ...LEDGER, date: '2024-02-13', coders: ['B'], title: 'Business sees six hundred jobs in the gorge', paragraphs: [
    ['The valley has lost a sawmill and a dairy in five years, and its employers have been quick to count what a building site might bring.'],
    [
      ['The Chamber of Trade expects six hundred jobs, and full order books for hauliers and guest houses.', ['chamber', 'jobs', true]],
      ['“Build it. Another dry summer would cost us more than the dam will,” the Chamber President said.', ['chamber', 'build', true], ['chamber', 'cost', false]],
    ],
    [
      ['The Builders’ Union says that its members could at last find work near home.', ['builders', 'jobs', true]],
      ['“For once we are with the bosses: get it built,” said the Union Secretary.', ['builders', 'build', true]],
    ],
    [
      'Orrin Power would run the turbines.',
      ['Its Chief Engineer said that the reservoir would hold two years of drinking water.', ['power', 'supply', true]],
      ['The Farmers’ League added that irrigation would keep the packing sheds in work.', ['farmers', 'jobs', true]],
    ],
  ] },
  { ...COURIER, date: '2024-03-12', coders: ['A', 'B'], title: 'Upper valley: “Nobody asked us”', paragraphs: [
    ['Two hundred people crowded into the schoolhouse at Alder Ford on Monday. If the dam is built, the room will lie under eleven metres of water.'],
    [
      ['The Upper Valley Assembly voted to oppose the dam.', ['village', 'build', false]],
      ['“They offer the price of a barn for a house that has been ours for five generations,” the Village Delegate said.', ['village', 'fair', false]],
      ['The Assembly wants the whole valley to decide at the ballot box.', ['village', 'vote', true]],
    ],
    [
      ['The Water Minister, who came late and left early, called the offer generous.', ['ministry', 'fair', true]],
      ['“We will listen to everyone, but governing means deciding,” the minister said when asked about a vote.', ['ministry', 'vote', false, 'A']],
    ],
    [
      ['The Mayor told the meeting that the Town Council backs the dam', ['council', 'build', true]],
      ['because the town’s wells will not last another decade without it.', ['council', 'supply', true]],
    ],
  ] },
  { ...LETTERS, date: '2024-04-09', coders: ['B'], title: 'Letters: what about the salmon?', paragraphs: [
    [
      'From the Club Captain, Anglers’ Club:',
      ['Nine in ten of our salmon spawn above Heron Gorge, and no fish climbs a wall of 48 metres.', ['anglers', 'harm', true]],
      ['Leave the river as it is.', ['anglers', 'build', false]],
      ['The building jobs will be gone in four years, and the visitors who come to fish will be gone for good.', ['anglers', 'jobs', false]],
    ],
    [
      'From the Chief Engineer, Orrin Power:',
      ['With a modern fish lift and a steady release of water, the river will stay as healthy as it is today.', ['power', 'harm', false]],
      ['We are ready to build, and the valley should let us.', ['power', 'build', true]],
    ],
    [
      'From the Campaign Director, Friends of the Orrin:',
      ['A third of our water leaks away before it reaches a tap. Mend the pipes before you drown a valley.', ['friends', 'repair', true]],
    ],
  ] },
  { ...COURIER, date: '2024-05-14', coders: ['A'], title: 'Study doubts that the reservoir would fill', paragraphs: [
    ['The River Institute has compared the ministry’s plan with sixty years of flow records. Its report runs to 140 pages.'],
    [
      ['In a run of dry years like the last three, the reservoir would be empty by the second summer, the institute finds.', ['institute', 'supply', false]],
      ['The marshes below the gorge would lose the spring floods that keep them alive.', ['institute', 'harm', true]],
      ['“Repairing the mains would give more water, and sooner,” said the Senior Hydrologist.', ['institute', 'repair', true]],
    ],
    [
      ['The Water Ministry stands by its own forecast of a secure supply.', ['ministry', 'supply', true]],
      ['“You cannot patch your way out of a drought,” the Water Minister said.', ['ministry', 'repair', false]],
      ['The Farmers’ League agreed that sound pipes in town would water no fields.', ['farmers', 'repair', false]],
    ],
    [['Friends of the Orrin said that the study had sunk the promise of water for all.', ['friends', 'supply', false]]],
  ] },
  { ...COURIER, date: '2024-06-11', coders: ['B'], title: 'Nine thousand sign for a referendum', paragraphs: [
    ['The petition arrived at the town hall by canoe, in four watertight barrels.'],
    [
      ['“Those who live by the river should have the last word,” said the Campaign Director of Friends of the Orrin.', ['friends', 'vote', true]],
      ['The Anglers’ Club, which gathered a third of the names, demands a vote before the winter.', ['anglers', 'vote', true]],
      ['The Village Delegate said that the lake would bury the finest water meadows on the Orrin.', ['village', 'harm', true]],
    ],
    [
      ['The Mayor took the barrels but rejected a referendum, saying that the council was elected to decide.', ['council', 'vote', false]],
      ['The dam would give school leavers a reason to stay, the Mayor added.', ['council', 'jobs', true]],
    ],
    [
      ['The Chamber of Trade warned that a vote would only waste a year.', ['chamber', 'vote', false]],
      ['The Farmers’ League said that its members need a dam, not a ballot.', ['farmers', 'build', true], ['farmers', 'vote', false]],
    ],
  ] },
  { ...LEDGER, date: '2024-07-16', coders: ['A', 'B'], title: 'Leaked estimate puts the dam at 340 million', paragraphs: [
    ['The rock at Heron Gorge is softer than was thought. An internal estimate seen by this paper adds 130 million to the bill, to be recovered through water charges.'],
    [
      ['“Over a hundred years it is still a bargain,” the Water Minister said.', ['ministry', 'cost', false]],
      ['Orrin Power said that sales of electricity would cover the difference.', ['power', 'cost', false]],
    ],
    [
      ['The River Institute reckons that each litre would cost four times as much as one saved by repairs.', ['institute', 'cost', true], ['institute', 'repair', true, 'B']],
      ['Friends of the Orrin called the sum ruinous.', ['friends', 'cost', true]],
    ],
    [
      'Irrigation charges would treble.',
      ['“We still want the water, but we are doing our sums again,” said the League Chair.', ['farmers', 'build', true, 'A'], ['farmers', 'cost', true, 'B']],
    ],
  ] },
  { ...COURIER, date: '2024-08-20', coders: ['A'], title: 'Farmers turn against the dam', paragraphs: [
    [
      'The dam has lost its oldest friend. After a meeting that ran past midnight,',
      ['the Farmers’ League voted by 212 to 87 to oppose the project.', ['farmers', 'build', false]],
    ],
    [
      ['“Water at that price would finish more farms than any drought,” the League Chair said.', ['farmers', 'cost', true]],
      ['The League now wants the money spent on lining canals and mending pipes.', ['farmers', 'repair', true]],
    ],
    [['The Upper Valley Assembly, which sent a cake, said that the whole valley could now see the dam was unaffordable.', ['village', 'cost', true]]],
    [
      ['The Chamber of Trade regretted the decision and still wants the dam.', ['chamber', 'build', true]],
      ['No firm will settle here without the reservoir to guarantee its water, the Chamber President said.', ['chamber', 'supply', true]],
      ['The Builders’ Union called the price worth paying.', ['builders', 'cost', false]],
    ],
  ] },
  { ...LEDGER, date: '2024-09-17', coders: ['B'], title: 'Ministry raises its offer to the hamlets', paragraphs: [
    ['Owners in the flood zone are now offered one and a half times the market value of their homes. Pasture is valued as before.'],
    [
      ['The Water Minister said that no one had ever been offered better terms.', ['ministry', 'fair', true]],
      ['The Town Council thinks the new offer fair,', ['council', 'fair', true]],
      ['and so does Orrin Power, which would pay a fifth of it.', ['power', 'fair', true]],
    ],
    [
      ['“It buys a flat in town. It does not buy a village,” said the Village Delegate.', ['village', 'fair', false]],
      ['The Assembly repeated that it will accept no dam on any terms.', ['village', 'build', false]],
    ],
    [
      ['The Farmers’ League called the price for pasture an insult.', ['farmers', 'fair', false]],
      ['Friends of the Orrin pointed out that tenants would get nothing at all.', ['friends', 'fair', false]],
    ],
  ] },
  { ...COURIER, date: '2024-10-15', coders: ['A', 'B'], title: 'Tempers rise at the public hearing', paragraphs: [
    ['The hearing was planned for three hours and took nine.'],
    [
      ['The Senior Hydrologist advised against building', ['institute', 'build', false]],
      ['and showed how the reservoir would have run dry in two of the last five years.', ['institute', 'supply', false]],
      ['The Club Captain laid an empty net on the table and said that this was the future of the Orrin.', ['anglers', 'harm', true]],
    ],
    [
      ['“There will be some effect on the fish, but nothing that we cannot manage,” the Chief Engineer replied.', ['power', 'harm', false, 'A'], ['power', 'harm', true, 'B']],
      ['The Union Secretary brought forty apprentices who, the union says, would all find work on the dam.', ['builders', 'jobs', true]],
      ['The Water Minister said again that it must be built.', ['ministry', 'build', true]],
    ],
    [
      ['The League Chair, once loudest against a ballot, asked for one.', ['farmers', 'vote', true]],
      ['The Builders’ Union called that a trick to run down the clock.', ['builders', 'vote', false]],
    ],
  ] },
  { ...LETTERS, date: '2024-11-12', coders: ['B'], title: 'Letters: pipes or concrete?', paragraphs: [
    [
      'From the League Chair, Farmers’ League:',
      ['We lined one canal this autumn and saved a fifth of its water. Do the same everywhere first.', ['farmers', 'repair', true]],
      ['I once believed that the reservoir would see us through a drought. I have read the figures, and it will not.', ['farmers', 'supply', false]],
    ],
    [
      'From the Chamber President, Chamber of Trade:',
      ['Digging up every street for ten years is no substitute for a reservoir.', ['chamber', 'repair', false]],
      ['Other valleys have dams and salmon both.', ['chamber', 'harm', false]],
    ],
    [
      'From the Club Captain, Anglers’ Club:',
      ['I would not pay 340 million for a bath with no tap.', ['anglers', 'cost', true]],
      ['Buy washers instead, and stop the leaks.', ['anglers', 'repair', true]],
    ],
  ] },
  { ...COURIER, date: '2024-12-10', coders: ['A'], unfinished: true, title: 'The valley will vote in spring', paragraphs: [
    [
      'There will be a referendum after all.',
      ['The Town Council voted for one by a single voice, and the Mayor said that only the people could now end the quarrel.', ['council', 'vote', true]],
      ['The council will still campaign for the dam.', ['council', 'build', true]],
    ],
    [
      ['“A vote is all we ever asked for,” said the Village Delegate.', ['village', 'vote', true]],
      ['The Water Minister called the referendum a mistake.', ['ministry', 'vote', false]],
    ],
    [
      'Orrin Power said that the dam remains the only way to secure the valley’s water.',
      'The Farmers’ League will urge its members to vote against it.',
      '“It is too dear, and it always will be,” said the League Chair.',
    ],
    ['It has rained for eleven days. The Orrin, for now, is full.'],
  ] },
];
