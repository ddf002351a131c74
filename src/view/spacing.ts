// Finds room for labels, so that none covers another.

export type Pixel = [x: number, y: number];
/** Half of a box's width and height. */
export type HalfSize = [width: number, height: number];

/** How many rings of spots are tried around a label that must be shown. */
const RINGS = 9;

/** The boxes that labels have taken on a sheet. */
export class Spacing {
  /** Four numbers a box: its middle, and half its size. */
  private readonly taken: number[] = [];

  constructor(private readonly sheet: { width: number; height: number }) {}

  isFree(at: Pixel, size: HalfSize): boolean {
    const { taken } = this;
    for (let i = 0; i < taken.length; i += 4) {
      const apart =
        Math.abs(taken[i] - at[0]) > taken[i + 2] + size[0] + 1 ||
        Math.abs(taken[i + 1] - at[1]) > taken[i + 3] + size[1] + 1;
      if (!apart) return false;
    }
    return true;
  }

  private fits(at: Pixel, size: HalfSize): boolean {
    const { width, height } = this.sheet;
    return at[0] >= size[0] && at[1] >= size[1] && at[0] + size[0] <= width && at[1] + size[1] <= height;
  }

  /** Takes the first of the spots that is free. With `searching`, it goes on to look further and further off. */
  claim(spots: Pixel[], size: HalfSize, searching = false): Pixel | undefined {
    const serves = (spot: Pixel) => this.fits(spot, size) && this.isFree(spot, size);
    let spot = spots.find(serves);
    for (let i = 0; searching && !spot && i < 12 * RINGS; i++) {
      const reach = 1.3 * size[1] * (1 + Math.floor(i / 12));
      const angle = (i * Math.PI) / 6;
      const further: Pixel = [spots[0][0] + 1.3 * reach * Math.sin(angle), spots[0][1] - reach * Math.cos(angle)];
      if (serves(further)) spot = further;
    }
    if (spot) this.taken.push(...spot, ...size);
    return spot;
  }
}
