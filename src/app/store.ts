import { create } from 'zustand';
import type { Model } from '../formats/model.ts';
import type { WeldMode } from '../formats/soup.ts';
import type { Report } from '../inspect/inspect.ts';
import type { DefectKey } from '../inspect/kinds.ts';
import type { AllSpots } from '../inspect/locate.ts';
import type { Operator, Row, Travel } from '../structures/contract.ts';
import type { MemoryRow } from '../structures/memory.ts';
import type { Trace } from '../structures/trace.ts';
import type { Drawing, Tint } from '../view/drawing.ts';
import type { Theme } from '../view/palette.ts';
import type { Atlas, Element } from './atlas.ts';
import { loadSettings } from './settings.ts';

export interface GivenFile {
  path: string;
  file: Blob;
}

export type Source =
  | { kind: 'sample'; id: string }
  | { kind: 'files'; files: GivenFile[]; url?: string }
  | { kind: 'model'; model: Model };

/** The open mesh, and all that is known of it apart from any structure. */
export interface Doc {
  name: string;
  source: Source;
  weld: WeldMode;
  model: Model;
  report: Report;
  spots: AllSpots;
  drawing: Drawing;
}

/** In the ids of the mesh as given, so that it means the same in every structure. */
export type Selection =
  | { kind: 'vertex'; vertex: number }
  | { kind: 'face'; face: number }
  | { kind: 'edge' | 'travel'; from: number; to: number };

export interface Step {
  operator: Operator;
  travel: Travel;
  trace: Trace;
}

export interface Walk {
  start: Travel;
  steps: Step[];
  /** Why the last operator left the travel where it was. */
  stopped?: string;
}

export interface Task {
  channel: string;
  label: string;
  share?: number;
  cancel(): void;
}

export type PickFilter = 'any' | Element['kind'];
export type DrawerTab = 'records' | 'compare';

export interface AppState {
  doc?: Doc;
  /** The structure on screen. */
  atlas?: Atlas;
  /** The one asked for, which may still be building. */
  structureId: string;
  memory?: MemoryRow[];
  tint?: Tint;
  /** The structure that the current one is compared with. */
  rival?: Atlas;
  rivalId: string;

  selection?: Selection;
  walk?: Walk;
  hover?: Element;
  /** The latest step or query, and what it read. */
  cost?: { label: string; trace: Trace };
  /** The row that the records show, and whose links are drawn. */
  record?: Row;

  tasks: Task[];
  notice?: { tone: 'error' | 'info'; text: string };
  drawer?: DrawerTab;
  theme: Theme;
  pickFilter: PickFilter;
  show: Record<'faces' | 'edges' | 'vertices' | 'labels' | 'arrows', boolean>;
  hiddenDefects: DefectKey[];
  throughSurface: boolean;
}

export const useApp = create<AppState>(() => ({
  structureId: 'half-edge',
  rivalId: 'indexed-triangles',
  tasks: [],
  theme: loadSettings().theme,
  pickFilter: 'any',
  show: { faces: true, edges: true, vertices: true, labels: true, arrows: true },
  hiddenDefects: [],
  throughSurface: false,
}));

export const { getState, setState } = useApp;

export const tell = (text: string): void => setState({ notice: { tone: 'info', text } });
export const complain = (text: string): void => setState({ notice: { tone: 'error', text } });

/** Calls back now, and whenever one of the picked values changes. */
export function watch(pick: (state: AppState) => unknown[], react: (state: AppState) => void): () => void {
  let latest = pick(getState());
  react(getState());
  return useApp.subscribe(() => {
    const picked = pick(getState());
    if (picked.every((value, i) => value === latest[i])) return;
    latest = picked;
    react(getState());
  });
}
