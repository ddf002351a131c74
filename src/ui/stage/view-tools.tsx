import { fitView } from '../../app/camera.ts';
import { type AppState, type PickFilter, setState, useApp } from '../../app/store.ts';
import { Button, Check, Choice, Menu } from '../common/controls.tsx';

const PARTS: [keyof AppState['show'], string][] = [
  ['faces', 'Faces'],
  ['edges', 'Edges'],
  ['vertices', 'Vertices'],
  ['labels', 'Labels'],
  ['arrows', 'Half-edge arrows'],
];

const FILTERS: [PickFilter, string][] = [
  ['any', 'Pick anything'],
  ['vertex', 'Pick vertices'],
  ['edge', 'Pick edges'],
  ['travel', 'Pick travels'],
  ['face', 'Pick faces'],
];

export function ViewTools() {
  const show = useApp((state) => state.show);
  const pickFilter = useApp((state) => state.pickFilter);
  return (
    <div className="view-tools">
      <Choice
        label="Pick"
        value={pickFilter}
        options={FILTERS}
        onChange={(filter) => setState({ pickFilter: filter })}
      />
      <span className="spacer" />
      <Button onClick={fitView} title="Fit the mesh to the view (F)">
        Fit
      </Button>
      <Menu label="View">
        {() => (
          <div className="stack">
            {PARTS.map(([part, name]) => (
              <Check
                key={part}
                checked={show[part]}
                onChange={(shown) => setState({ show: { ...show, [part]: shown } })}
              >
                {name}
              </Check>
            ))}
          </div>
        )}
      </Menu>
    </div>
  );
}
