// A player's ball, as a room shows it. The lobby loads this for every game, so it stays clear of the play screen.
import { BallDialog } from '#golf/menus/ball-dialog.tsx';
import { BallChip } from '#golf/play/hud/ball-chip.tsx';
import { changeGolfer, PARTY } from '#golf/play/progress/party.ts';
import { type BallLook, knownLook, PLAYER_LOOKS } from '#golf/view/balls/looks.ts';
import type { RoomLooks } from '#online/room-game.ts';

/** A full room needs more colours than a party can choose from. */
const SPARE_COLOURS = [0x2f62e0, 0x30343f, 0xb5e61d, 0xb0245a];
const SPARE_LOOKS = [
  ...PLAYER_LOOKS,
  ...SPARE_COLOURS.map((colour, at) => ({ ...PLAYER_LOOKS[at]!, colour })),
];

export const GOLF_LOOKS: RoomLooks = {
  preferred(saves) {
    const { colour, pattern, trail } = saves.read(PARTY).peek().golfers[0]!;
    return [{ colour, pattern, trail }, ...SPARE_LOOKS.map((spare) => ({ ...spare, trail }))];
  },
  Chip: ({ look }) => <BallChip look={knownLook(look)} />,
  Picker({ session: { me, client, services }, onClose }) {
    if (!me.value) return null;
    const look = knownLook(me.value.look);
    const change = (changes: Partial<BallLook>): void => {
      changeGolfer(services.saves, 0, changes);
      client.send({ type: 'profile', look: { ...look, ...changes } });
    };
    const golfer = { ...look, name: me.value.name };
    return <BallDialog saves={services.saves} golfer={golfer} onChange={change} onClose={onClose} />;
  },
};
