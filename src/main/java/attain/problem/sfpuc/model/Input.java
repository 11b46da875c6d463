package attain.problem.sfpuc.model;

/**
 * One input x of a policy: its values in a tile, its scaling, (x - origin) / unit, and the bounds
 * on x.
 */
final class Input {
  final float[] values;
  final double origin;
  final double unit;
  double lowest;
  double highest = Double.POSITIVE_INFINITY;

  Input(float[] values, double origin, double unit) {
    this.values = values;
    this.origin = origin;
    this.unit = unit;
  }

  static Input price(Scales scales, Tile tile) {
    Input price = new Input(tile.price, 0, scales.price());
    price.lowest = tile.ensemble.price().lowest();
    price.highest = tile.ensemble.price().highest();
    return price;
  }

  static Input cash(Scales scales, Tile tile) {
    return new Input(tile.cash, -scales.cash(), 2 * scales.cash());
  }

  /** The least scaled distance from a scaled centre. */
  double nearestTo(double centre) {
    return Math.max(Math.max(scaled(lowest) - centre, centre - scaled(highest)), 0);
  }

  double farthestFrom(double centre) {
    return Math.max(centre - scaled(lowest), scaled(highest) - centre);
  }

  double scaled(double x) {
    return (x - origin) / unit;
  }
}
