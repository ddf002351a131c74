import { useEffect } from 'react';
import { chooseScript, editScript, originalCode, runCode } from '../../app/scripting/script.ts';
import { getState, setState, useApp } from '../../app/store.ts';
import { listingsFor } from '../../script/listings/index.ts';
import { Button } from '../common/controls.tsx';
import { scriptLanguage } from '../editor/completion.ts';
import { Editor } from '../editor/editor.tsx';
import { Stepper } from './stepper.tsx';

const run = () => runCode(getState().script?.code ?? '');

function toggleBreakpoint(line: number): void {
  const { script } = getState();
  if (!script) return;
  const others = script.breakpoints.filter((each) => each !== line);
  setState({
    script: { ...script, breakpoints: others.length < script.breakpoints.length ? others : [...others, line] },
  });
}

/** Listings run at once; what the user wrote waits to be asked. */
function choose(key?: string): void {
  const { atlas } = getState();
  if (!atlas) return;
  chooseScript(atlas, key);
  const { script } = getState();
  if (script && script.code === originalCode(atlas, script.key)) run();
}

export default function Code() {
  const atlas = useApp((state) => state.atlas);
  const script = useApp((state) => state.script);
  const recorded = useApp((state) => state.run);
  const structureId = atlas?.built.id;
  useEffect(() => {
    const current = getState().script;
    if (!current) choose();
    else if (current.structureId !== structureId && current.key !== 'link' && current.key !== 'own')
      choose(current.key);
  }, [structureId]);
  if (!atlas || !script) return null;

  const listings = listingsFor(atlas.built.structure);
  const group = (label: string, ownFields: boolean) => (
    <optgroup label={label}>
      {listings
        .filter((listing) => listing.ownFields === ownFields)
        .map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
    </optgroup>
  );
  const edited = listings.some(({ id, code }) => id === script.key && code !== script.code);
  return (
    <>
      <div className="row padded">
        <select aria-label="Listing" value={script.key} onChange={(event) => choose(event.target.value)}>
          {group('In this structure’s own fields', true)}
          {group('Through travels, on any structure', false)}
          <option value="own">Your own script</option>
          {script.key === 'link' && <option value="link">From a link or lesson</option>}
        </select>
        <Button className="primary" title="Record a run from the selection (Ctrl+Enter)" onClick={run}>
          Run
        </Button>
        {edited && <Button onClick={() => editScript(originalCode(atlas, script.key))}>Reset the listing</Button>}
      </div>
      <Editor
        key={script.key}
        label="Script"
        language={scriptLanguage}
        text={script.code}
        current={recorded?.recording.moments[recorded.at]?.line}
        faulty={recorded?.recording.fault?.line}
        breakpoints={script.breakpoints}
        onChange={editScript}
        onRun={run}
        onToggleBreakpoint={toggleBreakpoint}
      />
      {recorded ? (
        <Stepper atlas={atlas} run={recorded} code={script.code} />
      ) : (
        <p className="hint padded">Run records the script from the current selection. Then step through it.</p>
      )}
    </>
  );
}
