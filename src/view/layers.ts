import { BufferAttribute, BufferGeometry, Group, LineSegments, Mesh, Points } from 'three';
import type { DefectKey } from '../inspect/kinds.ts';
import { type Arrays, addedCorners, noAmendment } from './amendment.ts';
import { baseOf, DEFECT_PENS, type Drawing, gatherScene, type Preview, type Tint, toScene } from './drawing.ts';
import { HIGHLIGHT_PENS, type Highlight } from './highlight.ts';
import { HighlightLayer, Layer, StrokeLayer } from './layer.ts';
import { hairlineMaterial, type SharedUniforms, surfaceMaterial } from './materials.ts';
import type { Overlay } from './overlay.ts';
import { type Colour, channelsOf, colourOf, type Pen, type Theme } from './palette.ts';
import type { Skin } from './skin.ts';
import { SkinLayer } from './skin-layer.ts';

/** How the mesh is shown. Changing it uploads nothing. */
export interface Look {
  theme: Theme;
  faces: boolean;
  edges: boolean;
  vertices: boolean;
  hiddenDefects: readonly DefectKey[];
  throughSurface: boolean;
  /** The kind that is drawn above the others, and through the surface. */
  focus?: DefectKey;
  textures: boolean;
  uvSeams: boolean;
  hardEdges: boolean;
  /** Shows which way X, Y and Z lie. */
  axes: boolean;
  /** Scales lines and labels, for a projector. */
  magnify: number;
}

/** The part of the mesh that is drawn. */
export type Shown = Pick<Drawing, 'triangles' | 'edges'>;

const THICK_EDGE_LIMIT = 12_000;
const isThick = ({ edges }: Shown) => edges.length / 2 <= THICK_EDGE_LIMIT;

export const EDGE_PEN: Pen = { colour: 'edge', width: 1.6 };
export const ADDED_EDGE_PEN: Pen = { colour: 'edge', width: 1.3, dash: 9 };

export const UV_SEAM_PEN: Pen = { colour: 'uvSeams', width: 3, dash: 10 };
export const HARD_EDGE_PEN: Pen = { colour: 'hardEdges', width: 2.5 };

/** Everything that WebGL draws: a fixed set of layers, however large the mesh. */
export class Layers {
  readonly root = new Group();
  /** Drawn in place of all the rest. */
  readonly previewRoot = new Group();
  private readonly preview: Layer;
  private readonly surface: Layer;
  private readonly tinted: Layer;
  private readonly patches: Layer;
  private readonly hairlines: Layer;
  private readonly dots: Layer;
  private readonly edges: StrokeLayer;
  private readonly addedEdges: StrokeLayer;
  private readonly defects = new Map<DefectKey, StrokeLayer>();
  private readonly skin: SkinLayer;
  private readonly uvSeams: StrokeLayer;
  private readonly hardEdges: StrokeLayer;
  private readonly highlights = new Map<string, HighlightLayer>();
  private readonly strokes: StrokeLayer[] = [];
  private pens: Pen[] = [];
  private hasTint = false;
  /** The positions of the whole mesh that was last uploaded. */
  private base?: Float32Array;

  constructor(
    private readonly shared: SharedUniforms,
    redraw: () => void,
  ) {
    const { root } = this;
    const surface = (options: Parameters<typeof surfaceMaterial>[1]) =>
      new Mesh(new BufferGeometry(), surfaceMaterial(shared, options));
    this.surface = new Layer(surface({}), root, 0);
    this.preview = new Layer(surface({}), this.previewRoot, 0);
    this.tinted = new Layer(surface({ painted: true }), root, 0);
    this.patches = new Layer(surface({ painted: true, lift: 0.7 }), root, 1);
    this.hairlines = new Layer(new LineSegments(new BufferGeometry(), hairlineMaterial(shared, false)), root, 2);
    this.edges = new StrokeLayer(shared, root, 2);
    this.addedEdges = new StrokeLayer(shared, root, 2);
    this.skin = new SkinLayer(shared, root, redraw);
    this.uvSeams = new StrokeLayer(shared, root, 3);
    this.hardEdges = new StrokeLayer(shared, root, 3);
    this.dots = new Layer(new Points(new BufferGeometry(), hairlineMaterial(shared, true)), root, 3);
    for (const [kind, pen] of Object.entries(HIGHLIGHT_PENS))
      this.highlights.set(kind, new HighlightLayer(shared, root, pen));
    for (const key of DEFECT_PENS.keys()) this.defects.set(key, new StrokeLayer(shared, root, 5));
  }

  /** Shows the whole mesh, or only a part of it. If its base is there already, only its amendment is uploaded. */
  setMesh(drawing: Drawing, shown: Shown): void {
    if (shown !== drawing) {
      this.fill({ ...shown, positions: drawing.positions }, shown.edges);
      this.base = undefined;
      return;
    }
    const base = baseOf(drawing);
    const isNew = base.positions !== this.base;
    if (isNew) this.fill(base);
    this.base = base.positions;
    const { vertices, edges, triangles } = drawing.amended?.amendment ?? noAmendment(base);
    const placed = (corners: Int32Array) => gatherScene(drawing.positions, corners);
    this.surface.amend(triangles.kept, 3, placed(addedCorners(triangles, drawing.triangles, 3)));
    this.dots.amend(vertices.kept, 1, placed(vertices.added));
    if (!isThick(base)) this.hairlines.amend(edges.kept, 2, placed(addedCorners(edges, drawing.edges, 2)));
    else if (drawing.amended || !isNew) this.edges.fillSegments(placed(drawing.edges));
  }

  private fill(arrays: Arrays, dotted?: Int32Array): void {
    const positions = new BufferAttribute(arrays.positions, 3);
    this.surface.fill(positions, arrays.triangles);
    this.dots.fill(positions, dotted);
    if (isThick(arrays)) {
      this.hairlines.clear();
      this.edges.fillSegments(gatherScene(arrays.positions, arrays.edges));
    } else {
      this.edges.clear();
      this.hairlines.fill(positions, arrays.edges);
    }
  }

  setPreview(preview: Preview | undefined): void {
    this.root.visible = !preview;
    if (preview) this.preview.fill(new BufferAttribute(preview.positions, 3), preview.triangles);
    else this.preview.clear();
  }

  setDefects(defects: Drawing['defects']): void {
    for (const [key, layer] of this.defects) layer.fillSegments(defects[key]);
  }

  setSkin(skin: Skin | undefined): void {
    this.skin.fill(skin);
    this.uvSeams.fillSegments(skin?.uvSeams ?? new Float32Array());
    this.hardEdges.fillSegments(skin?.hardEdges ?? new Float32Array());
  }

  setHighlights(highlights: Highlight[]): void {
    for (const [kind, layer] of this.highlights) layer.fill(highlights.find((each) => each.kind === kind));
  }

  setAddedEdges(segments: Float32Array): void {
    this.addedEdges.fillSegments(segments);
  }

  setTint(tint: Tint | undefined): void {
    this.hasTint = Boolean(tint);
    if (tint) this.tinted.fill(new BufferAttribute(tint.positions, 3), undefined, tint.colours);
    else this.tinted.clear();
  }

  setOverlay({ patches, strokes }: Overlay, drawing: Drawing, theme: Theme): void {
    const corners = Float32Array.from(
      patches.flatMap((patch) => patch.triangles.flatMap((point) => toScene(drawing, point))),
    );
    const colours = patches.flatMap((patch) =>
      patch.triangles.flatMap(() => channelsOf(colourOf(patch.colour, theme))),
    );
    this.patches.fill(
      new BufferAttribute(corners, 3),
      undefined,
      Uint8Array.from(colours, (share) => 255 * share),
    );
    while (this.strokes.length < strokes.length) this.strokes.push(new StrokeLayer(this.shared, this.root, 4));
    this.strokes.forEach((layer, i) => {
      layer.fillSegments(Float32Array.from(strokes[i]?.points.flatMap((point) => toScene(drawing, point)) ?? []));
    });
    this.pens = strokes;
  }

  /** Edges and vertices fade out as they crowd together, before they would turn the mesh black. */
  style(look: Look, edgePixels: number, pixelRatio: number, onlyOverlay: boolean): void {
    const { theme } = look;
    const rgb = (colour: Colour) => channelsOf(colourOf(colour, theme));
    const sides = { front: rgb('front'), back: rgb('back') };
    const fade = (from: number, to: number) => Math.min(1, Math.max(0, (edgePixels - from) / (to - from)));
    const faces = look.faces && !onlyOverlay;
    const textured = this.skin.show(faces && look.textures, sides);
    // Over a texture, edges wait until they are far enough apart not to hide it.
    const spaced = textured ? fade(60, 160) : fade(2, 24);
    const edgeOpacity = onlyOverlay || !look.edges ? 0 : Math.max(spaced, look.faces ? 0 : 0.25);
    this.surface.show(faces && !textured && !this.hasTint, sides);
    // Coarsening turns a few triangles over, which must not look like a fault of the file.
    this.preview.show(true, { front: sides.front, back: sides.front });
    this.tinted.show(faces && !textured, sides);
    this.hardEdges.draw(look.hardEdges && !onlyOverlay, HARD_EDGE_PEN, theme);
    this.uvSeams.draw(look.uvSeams && !onlyOverlay, UV_SEAM_PEN, theme);
    this.patches.show(true, sides);
    this.hairlines.show(edgeOpacity > 0, { colour: rgb('edge'), opacity: edgeOpacity });
    this.edges.draw(
      edgeOpacity > 0,
      { ...EDGE_PEN, width: 0.8 + 0.8 * fade(10, 50) },
      theme,
      Math.max(0.45, edgeOpacity),
    );
    this.addedEdges.draw(edgeOpacity > 0, ADDED_EDGE_PEN, theme, edgeOpacity);
    const dotOpacity = onlyOverlay || textured || !look.vertices ? 0 : look.faces || look.edges ? fade(14, 30) : 1;
    this.dots.show(dotOpacity > 0, {
      colour: rgb('edge'),
      opacity: dotOpacity,
      size: (2 + 4 * fade(10, 50)) * look.magnify * pixelRatio,
    });
    for (const layer of this.highlights.values()) layer.draw(!onlyOverlay, theme);
    for (const [key, pen] of DEFECT_PENS) {
      const layer = this.defects.get(key) as StrokeLayer;
      const aside = look.focus !== undefined && key !== look.focus;
      layer.material.depthTest = !look.throughSurface && key !== look.focus;
      // Narrow lines go over wide ones, so that both show where they meet.
      layer.order = key === look.focus ? 100 : 50 - pen.width;
      layer.draw(
        !onlyOverlay && !look.hiddenDefects.includes(key),
        { ...pen, width: pen.width * (aside ? 0.5 : 0.65 + 0.35 * fade(5, 40)) },
        theme,
        aside ? 0.6 : 1,
      );
    }
    this.strokes.forEach((layer, i) => {
      const pen = this.pens[i] ?? EDGE_PEN;
      layer.draw(true, pen, theme);
    });
  }
}
