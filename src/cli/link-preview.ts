// The page's link preview. Crawlers need its picture's absolute address, which only whoever hosts the site knows.
// The page has no `og:url`, since a site that followed it would drop the challenge or room after a link's #.

export const PREVIEW_PICTURE = 'preview.jpg';

const PICTURE_TAG = /(<meta [^>]*"(?:og|twitter):image" content=")[^"]*/g;

/** With no scheme given, a site on a port of its own or at an IP address is taken to have no certificate. */
function withScheme(address: string): string {
  if (/^(http|ws)s?:\/\//.test(address)) return address.replace(/^ws/, 'http');
  const host = address.split('/')[0]!;
  return `${/^(localhost|[\d.]+|\[.*\])$|:(?!443$)\d+$/.test(host) ? 'http' : 'https'}://${address}`;
}

/** Whether it is `[scheme://]host[:port][/path]`. */
export function isPublicAddress(text: string): boolean {
  return (
    /^((http|ws)s?:\/\/)?[^\s/?#@]+(?<!:)(\/[^\s/?#]+)*\/?$/.test(text) && URL.canParse(withScheme(text))
  );
}

export function withPreviewAt(html: string, publicAddress: string): string {
  const { href } = new URL(PREVIEW_PICTURE, withScheme(publicAddress).replace(/\/?$/, '/'));
  const escaped = href.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
  return html.replace(PICTURE_TAG, (_, start: string) => start + escaped);
}
