import { expect, test } from 'vitest';
import { arrange } from '$lib/analysis/layout/arrange';
import { nodesOf } from '$lib/analysis/picture/nodes';
import { strongestTies, tieRuleOf } from '$lib/analysis/picture/ties';
import { applyEdit } from '$lib/model/changes/apply-edit';
import { BLACK, PALETTE } from '$lib/model/colours';
import { colourEntities, setAttributeValue } from '$lib/model/edits/entities';
import type { Project } from '$lib/model/project';
import { attributesOf } from '$lib/model/queries';
import { computeNetworks } from '$lib/network/compute';
import type { NetworkOptions } from '$lib/network/options/options';
import { loadDna } from '../../../../tests/support/dna';
import { fixturePath } from '../../../../tests/support/paths';
import { entityNamed, smallProject } from '../../../../tests/support/projects';
import { findElements, parseXml, textContent } from '$lib/formats/xml';
import { drawingOf } from './drawing';
import { fittingLook, type Look } from './look';
import { networkSvg } from './network-svg';

const debate = await loadDna(fixturePath('debate.dna'));
const ONE_MODE = { networkType: 'onemode', qualifierAggregation: 'subtract' } as const;

function figure(
  project: Project,
  options: Partial<NetworkOptions>,
  look: Partial<Look> = {},
  focus?: string,
) {
  const result = computeNetworks(project, options);
  const [network, rule] = [result.network(), tieRuleOf(project, result.options)];
  const places = arrange(network, rule, new Map());
  const drawing = drawingOf(
    { network, ...strongestTies(network, rule) },
    fittingLook(look, network),
    focus,
  );
  const points = nodesOf(network).map(({ key }) => places.get(key)!);
  const root = parseXml(networkSvg(drawing, points, (text) => text.length * 6, 'A <figure>'));
  const within = (layer: string, ...names: string[]) =>
    findElements(
      findElements(root, ({ attributes }) => attributes.class === layer)[0],
      ({ name }) => names.includes(name),
    );
  return { network, drawing, within, legend: within('legend', 'text').map(textContent) };
}

test('every node is drawn and labelled, and users’ text stays text', () => {
  const { network, within } = figure(debate, { qualifierAggregation: 'combine' });
  expect(within('nodes', 'circle').map(textContent)).toEqual(network.rows.labels);
  expect(within('nodes', 'rect').map(textContent)).toEqual(network.columns.labels);
  const labels = within('labels', 'text').map(textContent).join(' ');
  for (const name of nodesOf(network).map((node) => node.name)) expect(labels).toContain(name);
});

test('kinds of tie differ in their dashes, and the legend names them', () => {
  const { within, legend } = figure(debate, { qualifierAggregation: 'combine' });
  const strokes = within('ties', 'g').map(({ attributes }) => attributes);
  expect(new Set(strokes.map((stroke) => stroke['stroke-dasharray'])).size).toBe(3);
  expect(legend).toEqual(
    expect.arrayContaining(['organization', 'concept', 'Agreement', 'Conflict', 'Mixed']),
  );
});

test('a threshold leaves ties out, and the figure says so', () => {
  const { network, within, legend } = figure(debate, ONE_MODE, { threshold: 20, conflict: false });
  const [shown, all] = [(cell: number) => cell >= 20, Boolean].map(
    (test) => network.values.filter(test).length / 2,
  );
  expect(within('ties', 'path')).toHaveLength(shown);
  expect(legend).toContain(`Shows ${shown} of ${all} ties.`);
});

test('a focus keeps one node and its neighbours', () => {
  const { within } = figure(smallProject(), {}, {}, 'organization:Farmers');
  expect(within('nodes', 'circle', 'rect').map(textContent)).toEqual(['Farmers', 'Build the dam']);
});

test('directed ties have arrowheads', () => {
  const { drawing, within } = figure(debate, { ...ONE_MODE, temporal: 'attenuation' });
  expect(
    within('ties', 'path').filter(({ attributes }) => attributes.d!.endsWith('Z')),
  ).toHaveLength(drawing.totalTies);
});

test('black counts as no colour, and an attribute colours nodes or explains their colours', () => {
  // As desktop DNA leaves them.
  const small = applyEdit(smallProject(), (draft) =>
    colourEntities(draft, [...draft.project.entities.keys()], BLACK),
  );
  expect(figure(small, {}).drawing.look.colourBy).toBe('coalition');
  expect(
    figure(small, {}, { colourBy: 'entity' }).within('nodes', 'circle')[0].attributes.fill,
  ).not.toBe(BLACK);
  const farmers = entityNamed(small, 'Farmers');
  const typed = applyEdit(small, (draft) => {
    setAttributeValue(draft, farmers.id, attributesOf(small, farmers.variable)[0].id, 'Business');
    colourEntities(draft, [farmers.id], '#123456');
  });
  const byType = figure(typed, {}, { colourBy: 'attribute:Type' });
  expect(byType.drawing.nodes.map(({ fill }) => fill)).toEqual([undefined, PALETTE[0], undefined]);
  expect(byType.legend.slice(0, 2)).toEqual(['Business', 'No Type']);
  const byCodebook = figure(typed, {}, { colourBy: 'attribute:Gone' });
  expect([byCodebook.drawing.nodes[1].fill, byCodebook.legend[0]]).toEqual(['#123456', 'Business']);
});
