import { exampleProject } from '$lib/formats/example/example-project';
import { fileStamp, safeFileName } from '$lib/formats/file-names';
import { applyEdit } from '$lib/model/changes/apply-edit';
import { setSetting } from '$lib/model/edits/settings';
import { UserError } from '$lib/model/errors';
import { newId } from '$lib/model/ids';
import type { Project } from '$lib/model/project';
import { NAME_SETTING, nameOf, statementCount } from '$lib/model/queries';
import { fileOfProject } from '$lib/workers/files';
import { download } from '../kit/download';
import { Preference } from '../kit/preference.svelte';
import { Task } from '../kit/task.svelte';

/** Saves the example as a backup is saved, and checks the file that the user brings back. */
export class TestBackup {
  /** The test that waits for its file. It outlasts the page, which a tablet may reload meanwhile. */
  readonly saved = new Preference<{ name: string; statements: number } | undefined>(
    'test-backup',
    undefined,
  );
  readonly passedAt = new Preference<number | undefined>('test-backup-passed', undefined);
  readonly task = new Task();

  save(): Promise<void> {
    return this.task.run(async (signal) => {
      const name = `Test backup ${newId().slice(0, 4)}`;
      const project = applyEdit(exampleProject(), (draft) => setSetting(draft, NAME_SETTING, name));
      const { bytes } = await fileOfProject(project, signal);
      if (!(await download(bytes, safeFileName(`${name} ${fileStamp()}`, 'dna')))) return;
      this.saved.value = { name, statements: statementCount(project) };
      this.passedAt.value = undefined;
    });
  }

  check(project: Project): Promise<void> {
    return this.task.run(async () => {
      const { name, statements } = this.saved.value ?? {};
      if (nameOf(project) !== name)
        throw new UserError(`That is another project. Choose the file that begins with “${name}”.`);
      if (statementCount(project) !== statements)
        throw new UserError('The file lacks statements. Save another, and try again.');
      this.saved.value = undefined;
      this.passedAt.value = Date.now();
    });
  }
}
