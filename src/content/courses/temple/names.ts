export const TEMPLE_NAMES = {
  c0de0001: /*i18n*/ { id: 'Temple Gate' },
};
