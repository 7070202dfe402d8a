// Written by `npm run generate`.

/** For each built-in course, the metres from tee to cup on each hole. */
// biome-ignore format: One course to a line.
export const ROUTE_LENGTHS: Readonly<Record<string, readonly number[]>> = {
  meadow: [
    4, 4.5, 4.5, 4.9, 4.8, 4, 3.8, 5.4, 6.4, 6, 9.2, 4.3, 4.2, 4, 5.1, 5.2, 4.7, 12.8,
  ],
  harbour: [
    4, 4.2, 4, 4.6, 5.9, 4, 3, 4, 6.3, 6.3, 5.2, 4.4, 5, 5, 4.1, 7.1, 4, 15.9,
  ],
  aurora: [
    3.9, 5.6, 4.2, 6.5, 5.8, 6.1, 4.7, 4.1, 9.7, 8.8, 3.5, 4.5, 4, 4.7, 5.5, 5, 12.1, 14.9,
  ],
  castle: [
    7.9, 10.1, 12.2, 12.7, 12.9, 8.2, 12.7, 12.5, 12.6, 15.9, 15.2, 12.3, 5.1, 12.5, 14.7, 8.6, 12.3, 41.7,
  ],
  temple: [
    3.5,
  ],
  classic: [
    3.5,
  ],
  range: [
    4, 7.3, 12.2, 7, 9.3, 10.3, 6.1, 6, 5.1, 10.7, 9.5, 6, 6, 7, 6, 6.5, 6, 6.9, 10, 8, 7.2,
  ],
};
