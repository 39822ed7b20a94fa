import { LIMITS } from './limits';
import { refusal } from './problems';

/** Without a byte-order mark, UTF-16 shows in the zero byte beside each Latin letter. */
function utf16Of(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, 400);
  const zeros = (parity: number) => start.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zeros(1) > start.length / 4) return 'utf-16le';
  return zeros(0) > start.length / 4 ? 'utf-16be' : undefined;
}

function decode(bytes: Uint8Array): string {
  const utf16 = utf16Of(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Unless it streams, Node 20 decodes this as Latin-1 and loses the curly quotes that mark feet and inches.
    const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    if (marked) throw refusal('The file is marked as UTF-8 but holds other bytes. Save it again as UTF-8.');
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}

export function checkFileSize(bytes: number): void {
  if (bytes > LIMITS.fileBytes)
    throw refusal(`The file is larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MB.`);
}

/** The text of a file in UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  checkFileSize(bytes.length);
  const text = decode(bytes);
  if (text.includes('\0')) throw refusal('This is not a text file in UTF-8, UTF-16 or Windows-1252.');
  return text;
}
