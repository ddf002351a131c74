import { currentSlice } from '../../app/current.ts';
import { choosePurpose, purposeOf } from '../../app/inspecting/purpose.ts';
import { chooseWorkspace, isInspecting, layoutSlice, openDialog } from '../../app/layout.ts';
import { chooseTheme, looksSlice } from '../../app/looks.ts';
import { openSample } from '../../app/open.ts';
import { expectFiles, openFiles } from '../../app/open-files.ts';
import { present } from '../../app/present.ts';
import { chooseStructure } from '../../app/structure.ts';
import { PURPOSE_IDS, PURPOSES } from '../../inspect/purposes.ts';
import { SAMPLES } from '../../mesh/samples/index.ts';
import { Boundary } from '../common/boundary.tsx';
import { Button, Choice, Menu } from '../common/controls.tsx';
import { onDemand } from '../common/on-demand.tsx';
import { StructureSelect } from '../structure/select.tsx';
import { useApp, useDerived, useSlice } from '../use-app.ts';
import { GoTo } from './go-to.tsx';
import './header.css';

const LessonMenu = onDemand(() => import('../lessons/lesson-menu.tsx'));

const PURPOSE_OPTIONS = PURPOSE_IDS.map((id) => [id, PURPOSES[id].name] as const);

function OpenMesh() {
  const app = useApp();
  return (
    <label className="button primary">
      Open mesh
      <input
        id="open-mesh"
        className="unseen"
        type="file"
        onClick={expectFiles}
        multiple
        onChange={({ target }) => {
          openFiles(
            app,
            Array.from(target.files ?? [], (file) => ({ path: file.name, file })),
          );
          // Lets the same file be chosen again once it has been fixed.
          target.value = '';
        }}
      />
    </label>
  );
}

function Samples() {
  const app = useApp();
  return (
    <Menu label="Samples">
      {(close) => (
        <div className="menu-list two-columns">
          {SAMPLES.map(({ id, name, teaches }) => (
            <Button
              key={id}
              onClick={() => {
                close();
                openSample(app, id);
              }}
            >
              <b>{name}</b> <span className="hint">{teaches}</span>
            </Button>
          ))}
        </div>
      )}
    </Menu>
  );
}

function Workspaces() {
  const app = useApp();
  const { workspace } = useSlice(layoutSlice);
  return (
    <nav className="switch" aria-label="Workspace">
      <Button
        aria-pressed={workspace === 'structures'}
        title="See how data structures hold this mesh"
        onClick={() => chooseWorkspace(app, 'structures')}
      >
        Structures
      </Button>
      <Button
        aria-pressed={workspace === 'inspect'}
        title="Find and repair what is wrong with this mesh"
        onClick={() => chooseWorkspace(app, 'inspect')}
      >
        Inspect
      </Button>
    </nav>
  );
}

function More() {
  const app = useApp();
  const other = useSlice(looksSlice).theme === 'light' ? 'dark' : 'light';
  const items: [string, () => void][] = [
    [`Use the ${other} theme`, () => chooseTheme(app, other)],
    ['Export…', () => openDialog(app, 'export')],
    ['Kept work…', () => openDialog(app, 'kept')],
    ['Help', () => openDialog(app, 'help')],
  ];
  return (
    <Menu label="More">
      {(close) => (
        <div className="menu-list">
          {items.map(([text, act]) => (
            <Button
              key={text}
              onClick={() => {
                close();
                act();
              }}
            >
              {text}
            </Button>
          ))}
        </div>
      )}
    </Menu>
  );
}

export function Header() {
  const app = useApp();
  const { structureId } = useSlice(currentSlice);
  const [inspecting, purpose] = [useDerived(isInspecting), useDerived(purposeOf)];
  return (
    <header className="header">
      <h1>
        <img src="./icon.svg" alt="" width="22" height="22" /> <span>Meshwalk</span>
      </h1>
      <Workspaces />
      <OpenMesh />
      <Samples />
      {inspecting ? (
        <Choice
          labelled
          label="For"
          value={purpose}
          options={PURPOSE_OPTIONS}
          onChange={(chosen) => choosePurpose(app, chosen)}
        />
      ) : (
        <StructureSelect label="Structure" value={structureId} onChange={(id) => chooseStructure(app, id)} />
      )}
      <GoTo />
      <span className="spacer" />
      {!inspecting && (
        <Menu label="Lessons">
          {(close) => (
            <Boundary>
              <LessonMenu close={close} />
            </Boundary>
          )}
        </Menu>
      )}
      <Button onClick={() => openDialog(app, 'share')}>Share</Button>
      {!inspecting && <Button onClick={() => present(app, true)}>Present</Button>}
      <More />
    </header>
  );
}
