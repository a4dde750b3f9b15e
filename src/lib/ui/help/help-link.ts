import { startLink } from '../session/links';
import type { HelpPage } from './pages';

/** A page of the manual, or its contents. `section` is a heading in lower case with hyphens. */
export function helpLink(page?: HelpPage, section?: string): string {
  return `${startLink()}help/${page ? `${page}/` : ''}${section ? `#${section}` : ''}`;
}
