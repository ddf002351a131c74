import { lazy, useState } from 'react';
import { openFiles, openSample } from '../../app/open.ts';
import { present } from '../../app/present.ts';
import { writeStored } from '../../app/settings.ts';
import { setState, useApp } from '../../app/store.ts';
import { chooseStructure } from '../../app/structure.ts';
import { SAMPLES } from '../../mesh/samples/index.ts';
import { Boundary } from '../common/boundary.tsx';
import { Button, Menu } from '../common/controls.tsx';
import { StructureSelect } from '../structure/select.tsx';
import { GoTo } from './go-to.tsx';
import './header.css';

const Help = lazy(() => import('./help.tsx'));
const Share = lazy(() => import('../share/share.tsx'));
const LessonMenu = lazy(() => import('../lessons/lesson-menu.tsx'));

function OpenMesh() {
  return (
    <label className="button primary">
      Open mesh
      <input
        id="open-mesh"
        className="unseen"
        type="file"
        multiple
        onChange={({ target }) => {
          openFiles(Array.from(target.files ?? [], (file) => ({ path: file.name, file })));
          // Lets the same file be chosen again once it has been fixed.
          target.value = '';
        }}
      />
    </label>
  );
}

function Samples() {
  return (
    <Menu label="Samples">
      {(close) => (
        <div className="menu-list two-columns">
          {SAMPLES.map(({ id, name, teaches }) => (
            <Button
              key={id}
              onClick={() => {
                close();
                openSample(id);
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

function ThemeButton() {
  const other = useApp((state) => (state.theme === 'light' ? 'dark' : 'light'));
  const change = () => {
    setState({ theme: other });
    writeStored('settings', { theme: other });
  };
  return (
    <Button aria-label={`Use the ${other} theme`} title={`Use the ${other} theme`} onClick={change}>
      ◐
    </Button>
  );
}

export function Header() {
  const structureId = useApp((state) => state.structureId);
  const [dialog, setDialog] = useState<'help' | 'share'>();
  const close = () => setDialog(undefined);
  return (
    <header className="header">
      <h1>
        <img src="./icon.svg" alt="" width="22" height="22" /> Meshwalk
      </h1>
      <OpenMesh />
      <Samples />
      <StructureSelect label="Structure" value={structureId} onChange={chooseStructure} />
      <GoTo />
      <span className="spacer" />
      <Menu label="Lessons">
        {(closeMenu) => (
          <Boundary>
            <LessonMenu close={closeMenu} />
          </Boundary>
        )}
      </Menu>
      <Button onClick={() => setDialog('share')}>Share</Button>
      <Button onClick={() => present(true)}>Present</Button>
      <ThemeButton />
      <Button id="help" aria-label="Help" title="Help" onClick={() => setDialog('help')}>
        ?
      </Button>
      <Boundary>
        {dialog === 'help' && <Help onClose={close} />}
        {dialog === 'share' && <Share onClose={close} />}
      </Boundary>
    </header>
  );
}
