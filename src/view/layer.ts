// The kinds of layer that the picture is made of.
import {
  BufferAttribute,
  BufferGeometry,
  type Group,
  InstancedBufferGeometry,
  InstancedInterleavedBuffer,
  InterleavedBufferAttribute,
  type LineSegments,
  Mesh,
  type Points,
  type ShaderMaterial,
  Sphere,
} from 'three';
import type { Run } from './amendment.ts';
import { drawCalls } from './draw-calls.ts';
import type { Highlight } from './highlight.ts';
import { type SharedUniforms, strokeMaterial, washMaterial } from './materials.ts';
import { type Colour, channelsOf, colourOf, type Pen, type Theme } from './palette.ts';

type Drawable = (Mesh | LineSegments | Points) & { material: ShaderMaterial; geometry: BufferGeometry };

const groupsOf = (start: number, count: number) =>
  drawCalls(start, count).map((call) => ({ ...call, materialIndex: 0 }));

function geometryOf(positions: BufferAttribute, index?: Int32Array): BufferGeometry {
  const geometry = new BufferGeometry().setAttribute('position', positions);
  if (index)
    geometry.setIndex(new BufferAttribute(new Uint32Array(index.buffer, index.byteOffset, index.length), 1));
  geometry.groups = groupsOf(0, index?.length ?? positions.count);
  return geometry;
}

/** Things drawn with one material, whose geometry can be swapped. It takes one draw call, unless it is amended or very large. */
export class Layer {
  readonly material: ShaderMaterial;
  private objects: Drawable[] = [];

  /** Each object is a copy of `pattern`. */
  constructor(
    private readonly pattern: Drawable,
    private readonly parent: Group,
    public order: number,
  ) {
    this.material = pattern.material;
    pattern.frustumCulled = false;
    pattern.visible = false;
  }

  /** Takes the place of the objects from `first` on. */
  protected replace(geometries: BufferGeometry[], first = 0): void {
    for (const object of this.objects.splice(first)) object.removeFromParent().geometry.dispose();
    for (const geometry of geometries) {
      // three.js would otherwise work this out, reading every vertex.
      geometry.boundingSphere = new Sphere();
      // With a list of materials, three.js makes a call for each of the geometry's groups.
      const material = geometry instanceof InstancedBufferGeometry ? this.material : [this.material];
      const object = Object.assign(this.pattern.clone(), { geometry, material }) as Drawable;
      this.parent.add(object);
      this.objects.push(object);
    }
  }

  fill(positions: BufferAttribute, index?: Int32Array, colours?: Uint8Array): void {
    const geometry = geometryOf(positions, index);
    if (colours) geometry.setAttribute('color', new BufferAttribute(colours, 3, true));
    this.replace([geometry]);
  }

  /** Draws only some runs of what it was filled with, `size` vertices to an element, and with them some more vertices. */
  amend(kept: Run[], size: number, added: Float32Array): void {
    this.objects[0].geometry.groups = kept.flatMap(({ start, count }) => groupsOf(size * start, size * count));
    this.replace(added.length ? [geometryOf(new BufferAttribute(added, 3))] : [], 1);
  }

  clear(): void {
    this.replace([]);
  }

  show(visible: boolean, uniforms: Record<string, number | number[]>): void {
    for (const object of this.objects) Object.assign(object, { visible, renderOrder: this.order });
    for (const [name, value] of Object.entries(uniforms)) this.material.uniforms[name].value = value;
  }
}

const QUAD = Float32Array.of(0, -1, 0, 1, -1, 0, 1, 1, 0, 0, -1, 0, 1, 1, 0, 0, 1, 0);

export class StrokeLayer extends Layer {
  constructor(shared: SharedUniforms, parent: Group, order: number) {
    super(new Mesh(new BufferGeometry(), strokeMaterial(shared)), parent, order);
    this.material.forceSinglePass = true;
  }

  fillSegments(segments: Float32Array): void {
    // A segment has six numbers, and is drawn as six vertices.
    this.replace(
      drawCalls(0, segments.length).map(({ start, count }) => {
        const ends = new InstancedInterleavedBuffer(segments.subarray(start, start + count), 6);
        const geometry = new InstancedBufferGeometry()
          .setAttribute('position', new BufferAttribute(QUAD, 3))
          .setAttribute('start', new InterleavedBufferAttribute(ends, 3, 0))
          .setAttribute('end', new InterleavedBufferAttribute(ends, 3, 3));
        geometry.instanceCount = count / 6;
        return geometry;
      }),
    );
  }

  draw(visible: boolean, { colour, width, dash = 0 }: Pen, theme: Theme, opacity = 1): void {
    this.show(visible, { colour: channelsOf(colourOf(colour, theme)), width, dash, opacity });
  }
}

/** Lit faces of one kind. They show faintly through whatever hides them. */
export class HighlightLayer {
  private readonly washes: Layer[];
  private readonly outline: StrokeLayer;
  private colour?: Colour;

  constructor(
    shared: SharedUniforms,
    parent: Group,
    private readonly pen: Pen,
  ) {
    this.washes = [false, true].map(
      (through) => new Layer(new Mesh(new BufferGeometry(), washMaterial(shared, through)), parent, 1),
    );
    this.outline = new StrokeLayer(shared, parent, 4);
  }

  fill(highlight: Highlight | undefined): void {
    this.colour = highlight?.colour;
    const triangles = new BufferAttribute(highlight?.triangles ?? new Float32Array(), 3);
    for (const wash of this.washes) wash.fill(triangles);
    this.outline.fillSegments(highlight?.outline ?? new Float32Array());
  }

  draw(visible: boolean, theme: Theme): void {
    const colour = channelsOf(colourOf(this.colour ?? this.pen.colour, theme));
    for (const [i, wash] of this.washes.entries())
      wash.show(visible, { colour, opacity: i ? (this.colour ? 0.3 : 0.12) : 0.42 });
    this.outline.draw(visible, { ...this.pen, colour: this.colour ?? this.pen.colour }, theme);
  }
}
