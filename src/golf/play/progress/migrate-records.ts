// Version 1 of the saved records keyed a hole by its place in its course (`meadow/7`), and version 2 by its id.
import * as v from 'valibot';

/** The ids of each course's holes, in the order of version 1. This never changes, whatever the courses do. */
// biome-ignore format: a row for each nine holes.
const VERSION_1_HOLES: Readonly<Record<string, readonly string[]>> = {
  meadow: [
    '80ee2423', '70c4a222', '7a185865', '00a02fa4', 'b08d384f', 'dd22def0', '2bb2664d', 'cea47549', '224d6567',
    '3475f169', '631b47f3', 'dbb3b166', '8ef53dfd', '8462bf52', '051eeaa1', '0186b241', '4f4acab6', 'bb87c3a6',
  ],
  harbour: [
    '7239aa3f', 'a721b0bb', '54ff2ac7', '5b9ea062', 'a0cab333', '39cf37d9', 'e696875f', '0725a3a1', '0a96b561',
    'c4000b14', 'b862d6a3', 'e0de3caf', '5d3a73cf', '1188f63b', '77e223c7', '7434bbd0', 'b86d3daf', '8ed8d0d1',
  ],
  aurora: [
    '994ff5ce', '3ba72334', 'c38e89e5', '3ff2f445', '91acbf20', '54799328', '676a4a84', 'ca542cf1', '843b6f83',
    '2d5d7f6a', 'd5804a0d', '4f58bbd1', '157033d9', '900dba2e', 'b70cc70d', 'e917c9f6', '116cb3d4', 'fac0eb52',
  ],
  range: [
    'a1263885', '1d51aedf', '98591a79', '01eacbfe', '2968d34c', '023503ec', 'f60b1a69', '4bdd0d50', '59bfd937',
    '8cfa3384', '0692e2a0', '0af07965', 'ea58876c', '9766aebf', '0541e2b2', 'a88de4df', '99f3b8ab', '71432266',
    'd8c379ea', '4bff34e1', '970183f2',
  ],
};

const version1 = v.looseObject({ holes: v.optional(v.record(v.string(), v.unknown()), {}) });

/** A key that names no hole of version 1 is kept as it is. */
export function keyRecordsByHoleId(old: unknown): unknown {
  const { holes, ...rest } = v.parse(version1, old);
  const newKeys = new Map(
    Object.entries(VERSION_1_HOLES).flatMap(([course, ids]) =>
      ids.map((id, index): [string, string] => [`${course}/${index + 1}`, `${course}/${id}`]),
    ),
  );
  const entries = Object.entries(holes).map(([key, score]) => [newKeys.get(key) ?? key, score]);
  return { ...rest, holes: Object.fromEntries(entries) };
}
