import type { Project } from '../project';
import { findDamage, type Damage } from './characters';
import { findContradictions, type Contradiction } from './contradictions';
import { findOutlyingDates, type DateReader, type OutlyingDate } from './dates';
import { findDuplicates, type Duplicates } from './duplicates';
import { isAccepted, type Finding } from './findings';
import { findGaps, type Gap } from './gaps';
import { findTwins, type Twins } from './labels';

/** Findings sent to the page for each check. The rest move up as these are fixed. */
const MOST_LISTED = 2000;

export interface Findings<F extends Finding> {
  readonly listed: readonly F[];
  readonly total: number;
}

export interface HealthReport {
  readonly twins: Findings<Twins>;
  readonly gaps: Findings<Gap>;
  readonly duplicates: Findings<Duplicates>;
  readonly contradictions: Findings<Contradiction>;
  readonly dates: Findings<OutlyingDate>;
  readonly damage: Findings<Damage>;
  /** How many findings are left out because someone chose to ignore them. */
  readonly accepted: number;
}

export function checkHealth(project: Project, readDate: DateReader): HealthReport {
  let accepted = 0;
  const open = <F extends Finding>(all: readonly F[]): Findings<F> => {
    const findings = all.filter((finding) => !isAccepted(project, finding));
    accepted += all.length - findings.length;
    return { listed: findings.slice(0, MOST_LISTED), total: findings.length };
  };
  const sections = {
    twins: open(findTwins(project)),
    gaps: open(findGaps(project)),
    duplicates: open(findDuplicates(project)),
    contradictions: open(findContradictions(project)),
    dates: open(findOutlyingDates(project, readDate)),
    damage: open(findDamage(project)),
  };
  return { ...sections, accepted };
}
