import { DataPane } from '../data/DataPane';
import { Dock } from '../dock/Dock';
import { ProgramPane } from '../program/ProgramPane';
import { ResultsPane } from '../results/ResultsPane';
import { Split } from '../widgets/Split';
import { Logo } from './Logo';
import { Notices } from './Notices';
import { RunButtons } from './RunButtons';

export function App() {
  const editors = (
    <Split
      orientation="vertical"
      label="Resize program and data"
      share={60}
      first={<ProgramPane />}
      second={<DataPane />}
    />
  );
  const results = (
    <div className="column">
      <ResultsPane />
      <Dock />
    </div>
  );
  return (
    <>
      <header className="top-bar">
        <Logo />
        <span className="spacer" />
        <RunButtons />
      </header>
      <main className="work-area">
        <Split
          orientation="horizontal"
          label="Resize editors and results"
          share={46}
          first={editors}
          second={results}
        />
      </main>
      <Notices />
    </>
  );
}
