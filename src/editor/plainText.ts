// Each surface of the editor has syntax of its own. These keep the user's text from being any of it.
import { visibleText } from '../values/unicode';

/** Inside an HTML block of a hover. Entities also hide Markdown's marks and bare URLs. */
export function plainHtml(text: string): string {
  return visibleText(text).replace(/[!-'*:<>@[-`{-~]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

/** In a lens or a quick pick, which draw `$(name)` as an icon. */
export function plainLabel(text: string): string {
  return visibleText(text).replace(/\$\([\w-]+(?:~[a-z]+)?\)/gi, '\\$&');
}

/** In a notification, which draws `[text](target)` as a link. */
export function plainMessage(text: string): string {
  return visibleText(text).replaceAll('](', '] (');
}
