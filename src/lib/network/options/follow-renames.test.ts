import { expect, test } from 'vitest';
import { applyEdit } from '$lib/model/changes/apply-edit';
import type { Edit } from '$lib/model/changes/draft';
import { renameCoder } from '$lib/model/edits/coders';
import { mergeEntities, renameEntity } from '$lib/model/edits/entities';
import { renameAttribute, renameStatementType, renameVariable } from '$lib/model/edits/types';
import { attributesOf } from '$lib/model/queries';
import type { SavedNetwork } from '$lib/model/records';
import {
  coderNamed,
  entityNamed,
  smallProject,
  variableNamed,
} from '../../../../tests/support/projects';
import { followRenames } from './follow-renames';

const start = smallProject();
const organization = variableNamed(start, 'organization');
const [farmers, anglers] = ['Farmers', 'Anglers'].map((name) => entityNamed(start, name).id);

function optionsAfter(options: SavedNetwork['options'], edit: Edit) {
  const saved = applyEdit(start, (draft) =>
    draft.add('networks', { name: 'N', options, positions: {} }),
  );
  const edited = applyEdit(saved, (draft) => {
    edit(draft);
    followRenames(draft);
  });
  return [...edited.networks.values()][0].options;
}

test('a saved network follows every kind of rename, also of a default', () => {
  const options = {
    excludeValues: { organization: ['Farmers', 'Unknown'] },
    excludeAttributes: { organization: { Type: ['NGO'] } },
    excludeCoders: ['Coder A'],
  };
  expect(
    optionsAfter(options, (draft) => {
      renameStatementType(draft, organization.statementType, 'Claim');
      renameVariable(draft, organization.id, 'actor');
      renameEntity(draft, farmers, 'Growers');
      renameAttribute(draft, attributesOf(start, organization.id)[0].id, 'Sector');
      renameCoder(draft, coderNamed(start, 'Coder A').id, 'Coder Z');
    }),
  ).toEqual({
    statementType: 'Claim',
    variable1: 'actor',
    excludeValues: { actor: ['Growers', 'Unknown'] },
    excludeAttributes: { actor: { Sector: ['NGO'] } },
    excludeCoders: ['Coder Z'],
  });
});

test('a merge never makes a saved network leave out more', () => {
  const merge: Edit = (draft) => mergeEntities(draft, [farmers], anglers);
  const excludeValues = { organization: ['Farmers'] };
  expect(optionsAfter({ excludeValues }, merge)).toEqual({ excludeValues });
  expect(optionsAfter({ excludeValues, invertValues: true }, merge).excludeValues).toEqual({
    organization: ['Anglers'],
  });
});

test('options that cannot be read are left alone', () => {
  const options = { networkType: 'unheard of' };
  expect(optionsAfter(options, (draft) => renameVariable(draft, organization.id, 'actor'))).toEqual(
    options,
  );
});
