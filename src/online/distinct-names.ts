import type { RoomState } from '#protocol/room.ts';

/** For display. Of players with one name, the first to join keeps it, and the others get a number: "Ada (2)". */
export function withDistinctNames(state: RoomState): RoomState {
  const chosen = new Set(state.players.map(({ name }) => name));
  if (chosen.size === state.players.length) return state;
  const shown = new Set<string>();
  const players = state.players.map((player) => {
    let { name } = player;
    for (let number = 2; shown.has(name) || (name !== player.name && chosen.has(name)); number++)
      name = `${player.name} (${number})`;
    shown.add(name);
    return { ...player, name };
  });
  return { ...state, players };
}
