import { saveDna } from '$lib/formats/dna/write/save';
import { readProjectFile } from '$lib/formats/project-file';
import { planMerge } from '$lib/merge/review/preview';
import { applyEdit } from '$lib/model/changes/apply-edit';
import { renameEntity } from '$lib/model/edits/entities';
import { deleteStatements, duplicateStatement } from '$lib/model/edits/statements';
import { prepareChange } from '$lib/model/changes/prepare';
import { allStatements, type Project } from '$lib/model/project';
import { adminOf } from '$lib/model/queries';
import { seededRandom, shuffled } from '$lib/model/random';
import { Replica } from '$lib/model/stamps/stamps';
import { PRESET_NAMES, presetProject } from '../presets';
import type { Report } from '../report';
import { timeMedian } from '../timing';

/** Weeks of work: a tenth more statements, a twentieth edited, a hundredth deleted, a rename. */
function workedOn(project: Project, seed: number): Project {
  const statements = shuffled(allStatements(project), seededRandom(seed));
  const take = (share: number): typeof statements =>
    statements.splice(0, share * statements.length);
  return applyEdit(project, (draft) => {
    for (const each of take(0.1)) duplicateStatement(draft, each);
    for (const each of take(0.05)) draft.update('statements', each, { stop: each.stop - seed });
    deleteStatements(draft, take(0.01));
    renameEntity(draft, [...project.entities.keys()][seed], `Renamed ${seed}`);
  });
}

export async function run(report: Report): Promise<void> {
  const times: number[] = [];
  for (const preset of PRESET_NAMES) {
    const base = presetProject(preset);
    const own = workedOn(base, 1);
    const { bytes } = await saveDna(workedOn(base, 2));
    const admin = adminOf(own).id;
    const time = await timeMedian(async () => {
      const { project } = await readProjectFile(bytes);
      const { change } = planMerge(own, { project, name: 'reply.dna' }, admin);
      prepareChange(own, change, admin, new Replica().nextDot());
    }, 3);
    times.push(time);
    const label = `${preset}: read a copy, preview the merge and apply it`;
    report({ label, value: time, under: preset === 'usual' ? 3000 : undefined });
  }
  report({ label: 'large against usual', value: times[1] / times[0], unit: '×', under: 15 });
}
