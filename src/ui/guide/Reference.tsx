import { useRef } from 'react';
import manualPage from '../../../docs/language.md?raw';
import { Prose } from './Prose';
import { SidePane } from './SidePane';
import { TryIt } from './TryIt';

/** The pane has a title of its own. */
const markdown = manualPage.replace(/^# .*\n/, '');
const HEADINGS = [...markdown.matchAll(/^## (.*)$/gm)].map(([, heading]) => heading);

export default function Reference() {
  const body = useRef<HTMLDivElement>(null);
  const contents = (
    <select
      className="field"
      aria-label="Go to section"
      value=""
      onChange={({ target }) => body.current?.querySelectorAll('h3')[Number(target.value)].scrollIntoView()}
    >
      <option value="">Contents</option>
      {HEADINGS.map((heading, i) => (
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
          example={(program, data) => <TryIt name="From the reference" program={program} data={data} />}
        />
      </div>
    </SidePane>
  );
}
