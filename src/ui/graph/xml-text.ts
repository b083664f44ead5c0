/** XML has no way to write control characters or half a surrogate pair. */
export function fitForXml(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd');
}
