export const OWN_FORMAT = {
  id: 'hotdrop',
  label: "Hotdrop's own format",
};

/** The value of a file's `hotdrop` field. */
export const OWN_FORMAT_VERSION = 1;

const IMAGE_FILE = /(?:^|\/)([0-9a-f]{32})\.webp$/;

export const ownImageName = (hash: string) => `images/${hash}.webp`;

/** The hash that a file's name claims, if it is named as this format names uploaded images. */
export const hashInImageName = (name: string) => IMAGE_FILE.exec(name)?.[1];

/** For telling a damaged file of this format from other JSON. */
export const looksLikeOwnFormat = (text: string) => /"hotdrop"\s*:\s*\d/.test(text);
