// The address at which a site is hosted.

/** Whether an address can be that of a hosted site's top folder. */
export function isBaseUrl(address: string): boolean {
  return /^https?:\/\/[^\s/?#][^\s?#]*$/i.test(address);
}

/** Makes a whole address of one from the site's top folder, if the base address is known. */
export function hostedAddress(address: string, baseUrl: string | undefined): string | undefined {
  if (baseUrl === undefined || !isBaseUrl(baseUrl)) return undefined;
  return baseUrl.replace(/\/?$/, "/") + address.replace(/^\.\/$/, "");
}
