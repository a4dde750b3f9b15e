const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let bits = byte;
  for (let round = 0; round < 8; round++) bits = bits & 1 ? 0xedb88320 ^ (bits >>> 1) : bits >>> 1;
  return bits;
});

/** The checksum of zip entries and PNG chunks. */
export function crc32(bytes: Uint8Array): number {
  let bits = -1;
  for (let index = 0; index < bytes.length; index++)
    bits = CRC_TABLE[(bits ^ bytes[index]) & 255] ^ (bits >>> 8);
  return ~bits >>> 0;
}
