export interface Decoded {
  /** Without the byte-order mark. Line ends are as in the file. */
  text: string;
}

export function decode(bytes: Uint8Array): Decoded {
  return { text: new TextDecoder().decode(bytes) };
}
