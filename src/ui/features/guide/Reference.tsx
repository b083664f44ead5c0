import { use, useRef } from 'react';
import type { LanguageId } from '../../../languages';
import { loadReference } from '../../../languages/loading';
import { isProgramFile, languageOfProgramFile } from '../../../workspace/files';
import { usePlaces } from '../../state/stores/places';
import { useWorkspace } from '../../state/stores/workspace';
import { Prose } from './Prose';
import { SidePane } from './SidePane';
import { TryIt } from './TryIt';

const pages = new Map<LanguageId, Promise<string>>();

/** Without its title, since the pane has one. */
function pageFor(language: LanguageId): Promise<string> {
  const page = pages.get(language) ?? loadReference(language).then((text) => text.replace(/^# .*\n/, ''));
  pages.set(language, page);
  return page;
}

export default function Reference() {
  const chosen = usePlaces((places) => places.programFile);
  const language = useWorkspace((workspace) =>
    chosen && isProgramFile(workspace, chosen)
      ? languageOfProgramFile(workspace, chosen)
      : workspace.language,
  );
  const markdown = use(pageFor(language));
  const headings = [...markdown.matchAll(/^## (.*)$/gm)].map(([, heading]) => heading);
  const body = useRef<HTMLDivElement>(null);
  const contents = (
    <select
      className="field"
      aria-label="Go to section"
      value=""
      onChange={({ target }) => body.current?.querySelectorAll('h3')[Number(target.value)].scrollIntoView()}
    >
      <option value="">Contents</option>
      {headings.map((heading, i) => (
        <option key={heading} value={i}>
          {heading}
        </option>
      ))}
    </select>
  );
  return (
    <SidePane title="Reference" tools={contents}>
      <div className="side-body" ref={body}>
        <Prose
          markdown={markdown}
          headingLevel={3}
          example={(example) => <TryIt name="From the reference" {...example} />}
        />
      </div>
    </SidePane>
  );
}
