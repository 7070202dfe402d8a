export const CASTLE_NAMES = {
  c0de0000: /*i18n*/ { id: 'Castle Gate' },
};
