export const CLASSIC_NAMES = {
  c0de0002: /*i18n*/ { id: 'Classic Gate' },
};
